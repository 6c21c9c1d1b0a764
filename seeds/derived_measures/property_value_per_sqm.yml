key: property_value_per_sqm
position: 101
name:
  sv: Fastighetsvärde per m²
  en: Property value per m²
definition:
  sv: Fastighetsvärde dividerat med uthyrbar yta.
  en: Property value divided by lettable area.
formula: property_value / lettable_area
decimals: 0
kind: balance
unit: count
in_currency: true
asked_as:
  - (property) value per sqm|m2
  - (property) value per square metre|meter
  - fastighetsvärde*|värde|värdet per kvm|kvadratmeter|m2
