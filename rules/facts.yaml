# yaml-language-server: $schema=../docs/schemas/facts.json
format: 1
facts:
  material:
    title: {en: Material, de: Werkstoff}
    description: The material of the stressed part.
    default: steel
    values:
      steel: Structural steel
      weathering-steel: Unprotected weathering steel
      stainless-steel: Stainless steel
      aluminium: Aluminium alloy
  stress:
    title: {en: Stress, de: Spannungsart}
    description: The stress that the category is for.
    default: normal
    values: {normal: Normal stress range, shear: Shear stress range}
  stress_basis:
    title: {en: Stress basis, de: Spannungskonzept}
    description: How the stress is worked out. A category holds for one basis only.
    default: nominal
    values:
      nominal: Nominal stress in the section
      hot-spot: Structural stress extrapolated to the weld toe
      notch: Effective notch stress
  length:
    title: {en: Length, de: Länge}
    description: Of the attachment along the stress, without its welds; the diameter of a stud or bush.
    unit: mm
  weld_throat:
    title: {en: Weld throat, de: Nahtdicke (a-Maß)}
    description: The throat of the fillet weld.
    unit: mm
  weld_leg:
    title: {en: Weld leg, de: Schenkellänge der Naht}
    description: The leg of the fillet weld on the stressed plate.
    unit: mm
    equals: sqrt(2) * weld_throat
    tolerance: 0.1
  toe_distance:
    title: {en: Toe-to-toe length, de: Abstand der Nahtübergänge}
    description: From weld toe to weld toe along the stress, so the attachment and both its welds.
    unit: mm
    equals: length + 2 * weld_leg
    tolerance: 0.2
