# yaml-language-server: $schema=../../schemas/rulings.json
format: 1
rulings:
  long-gussets:
    problem: The extended edition gives one category for every length.
    decision: As an example, long gussets go down one category.
