format: 1
rulings:
  long-gussets: {problem: Few tests are longer than 300 mm., decision: They go down one category.}
