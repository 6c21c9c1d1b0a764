# The rows of the standard lines. The `rows`, `split` and `movement` of the metrics' seeds name these lists.

# A row of income, and not of costs.
income_row:
  words: ['*intäkt*', '*omsättning']
  matches: [Serviceintäkter]
  not: [Driftskostnader]

# A row for all the properties' costs.
property_expenses_row:
  words: [fastighetskostnad*, kostnader (för|i) fastighetsförvaltning*]
  matches: [Summa fastighetskostnader]
  not: [Fastighetsskatt]

# A business beside the letting of properties.
other_business:
  words: ['hotell*|coworking*|entreprenad*|projektverksamhet*', egen drift, övrig|övriga verksamhet*|segment]
  matches: [Kostnader Egen drift]
  not: [Driftskostnader]

# The costs of the group's management.
central_administration_row:
  words: [central*administration*, central|centrala|koncerngemensam* administration*|kostnader, central … administration*, koncernadministration*]
  matches: [Centraladministration]
  not: [Fastighetsadministration]

# Administration that is not said to be central.
administration_row:
  words: ['^administration*', '^(försäljnings) (och) administrationskostnad*', '^administrativa kostnader']
  matches: [Administrationskostnader]
  not: [Uthyrning och administration]

# A row of its own for a deal or a restructuring.
one_off_costs:
  words: [transaktion*|omstrukturering*|engångs*]
  matches: [Transaktionskostnader]
  not: [Central administration]

# A row that names associates, and is no share of their result.
dealings_with_associates:
  words: ['*försäljning*|avyttr*|*nedskrivning*|ränte*|*arvode*|utdelning*|exkl*']
  matches: [Ränteintäkter från intressebolag]
  not: [Resultat från intressebolag]

# An asset that is lent to associates.
claims_on_associates:
  words: ['*fordr*|lån']
  matches: [Fordringar på intressebolag]
  not: [Andelar i intressebolag]

# Interest that is paid.
interest_expense_row:
  words: [räntekostnad*]
  matches: [Räntekostnader och liknande poster]
  not: [Ränteintäkter]

# Financial expenses as a whole.
financial_expense_row:
  words: [finansiella kostnader, finanskostnad*]
  matches: [Finansiella kostnader]
  not: [Finansiella intäkter]

# A net figure, or a row of its own for leases or early redemption.
not_interest_expense:
  words: ['*netto*|*leasing*|tomträtt*|nyttjanderätt*|förtida|*lösen|arrende*', '^övriga finansiella']
  matches: [Räntekostnader leasingskuld]
  not: [Räntekostnader och övriga finansiella kostnader]

# A note's name for the realised change in value.
realised_part:
  words: [realiserad*, '^försäljning|försäljningar|försäljningsresultat$']
  matches: [Realiserad]
  not: [Orealiserad]

# A row that names derivatives, and holds more than their change in value.
not_derivative_value:
  words: ['*fastighet*|ränteintäkt*|räntekostnad*|räntenetto|skatt|aktier|värdepapper|exkl*']
  matches: [Värdeförändringar fastigheter och derivat]
  not: [Värdeförändring räntederivat]

# Any row of tax on the profit.
tax_row:
  words: ['*skatt|*skatter|skatte*|inkomstskatt*']
  matches: [Skatt på årets resultat]
  not: [Bokslutsdispositioner]

# The tax that is payable.
current_tax_row:
  words: [aktuell|aktuella|betald|betalbar skatt|inkomstskatt|skattekostnad*|skatten, aktuell och uppskjuten, '^aktuell$', skatt aktuell]
  matches: [Aktuell skatt]
  not: [Aktuell skatteskuld]

# The tax that is deferred.
deferred_tax_row:
  words: [uppskjuten|uppskjutna|latent skatt|inkomstskatt|skattekostnad*|skatteintäkt*|skatten, '^uppskjuten$', skatt uppskjuten]
  matches: [Uppskjuten skatt]
  not: [Uppskjuten skatteskuld]

# A row for the properties that were sold.
disposals_row:
  words: ['*försäljning*|avyttr*|sålda|frånträd*']
  matches: [Försäljning av fastigheter]
  not: [Förvärv]

# A row of purchases or sales that holds something else too, or only their result.
more_than_a_deal:
  words: ['*investering*|*resultat*|*värdeförändring*|netto|*vinst*', förvärv* … *försäljning*|avyttr*]
  matches: [Förvärv och investeringar]
  not: [Förvärv av fastigheter]

# Purchases and investments less sales.
net_investments:
  words: [nettoinvestering*]
  matches: [Nettoinvesteringar]
  not: [Investeringar]
