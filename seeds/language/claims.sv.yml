# The Swedish words for the claims in a balance sheet. sv.yml tells how a list is written.

# A liability for leases or site leaseholds.
lease_debt:
  words: ['*leasing*', tomträtt*, nyttjanderätt*]
  matches: [Långfristig leasingskuld]
  not: [Banklån]

# What makes such a row more, or something else.
lease_debt_look_alike:
  words: [exkl*, inkl*, förutbetal*, upplupen|upplupna, övriga skulder]
  matches: [Övriga skulder inkl. leasing]
  not: [Leasingskuld]

# A liability that is known to be no loan. A row that is in no list leaves the debt unknown.
plain_liability:
  words:
    - övrig*|andra|annan
    - leverantör*
    - '*skatt*'
    - '*moms*'
    - förskott*
    - förutbetal*
    - '*utdelning*'
    - '*deposition*'
    - rörelseskuld*
    - rörelserelaterade
    - avtalsskuld*
    - räntefri*
    - '*köpeskilling*'
    - personal*
    - obeskattade
    - '*fond'
    - '*swap*'
    - fakturera*
    - för handel
  matches: [Leverantörsskulder, Aktuella skatteskulder]
  not: [Säljarfinansiering]

# The total of the short-term liabilities.
current_debt:
  words: [kortfristig*]
  matches: [Summa kortfristiga skulder]
  not: [Summa skulder]

# A long-term liability.
long_debt:
  words: ['^långfristig*']
  matches: [Långfristiga lån]
  not: [Kortfristig del av långfristiga skulder]

# What makes a row or column about minorities something other than their equity.
minorities_look_alike:
  words: [summa, total*, inkl*, exkl*, före, '*skuld*', '*option*', '*fordr*']
  matches: [Skuld till minoritetsägare]
  not: [Minoritetsintressen]

# Properties that the group runs a business in, and carries beside its investment properties.
operating_properties:
  words: [rörelsefastighet*]
  matches: [Rörelsefastigheter]
  not: [Förvaltningsfastigheter]

# Says that a table of maturities has future interest in it.
payments_with_interest:
  words: [odiskontera*, inkl* (framtida) ränt*, amortering* och ränt*, ränta|räntor och amortering*]
  matches: [Avtalsenliga odiskonterade kassaflöden]
  not: [Lånens förfall]

# The total of the current liabilities. For SQL, which matches the whole label.
current_section:
  words: ['*kortfristiga *skulder*']
  matches: [Summa kortfristiga skulder]
  not: [Summa skulder]

# A statement's row about preference shares. For SQL, which matches the whole label.
preference_row:
  words: ['*preferens*']
  matches: [Preferenskapital]
  not: [Aktiekapital]

# The row of the share capital. For SQL, which matches the whole label.
share_capital_row:
  words: ['aktiekapital*']
  matches: [Aktiekapital]
  not: [Eget kapital]
