# Swedish words for breakdowns: segments, maturity ladders and tenants. docs/breakdowns.md says how they are used.

# A time bucket's words. A label is a bucket only when it holds nothing but these, units of time and numbers.
bucket_years:
  words: [år, året, års]
  matches: [1–2 år]

bucket_months:
  words: [mån, månad, månader]
  matches: [6–12 mån]

# The bucket ends at its number.
bucket_within:
  words: [inom, upp till, mindre än, högst, under, senast]
  matches: [Inom 1 år]

# The bucket begins after its number.
bucket_beyond:
  words: [efter, senare än, mer än, längre än, över]
  matches: [Senare än 5 år]

# The bucket begins with its number, or after the one before, and has no end.
bucket_onwards:
  words: [senare, därefter, framåt, längre, från, ff]
  matches: [2031 eller senare, Därefter]

# Debt whose rate is not fixed at all.
bucket_floating:
  words: ['rörlig|rörligt|rörliga (ränta|lån)']
  matches: [Rörligt]

bucket_filler:
  words: [och, eller, mellan, till, men, om, resterande, återstående, resten av, förfall, förfaller]
  matches: [Mellan ett och fem år]

# Numbers as words, from one upwards, in order.
bucket_number_1: { words: [ett, en], matches: [Inom ett år] }
bucket_number_2: { words: [två], matches: [Två år] }
bucket_number_3: { words: [tre], matches: [Tre år] }
bucket_number_4: { words: [fyra], matches: [Fyra år] }
bucket_number_5: { words: [fem], matches: [Fem år] }

# What a ladder of loans by their due date is called.
breakdown_debt_maturity:
  words:
    - '*kapitalbindning*'
    - '*kreditbindning*'
    - låneförfall*|kreditförfall*|kapitalförfall*|skuldförfall*|lånebindning*
    - förfallostruktur*|förfalloprofil*|löptid*|förfallotid* … lån*|kredit*|skuld*|låneskuld*|upplåning*
  matches: [Kapitalbindning, Löptidsanalys räntebärande skulder, Låneförfall]
  not: [Räntebindning]

# What a ladder of loans by the end of their fixed rate is called.
breakdown_interest_maturity:
  words:
    - '*räntebindning*'
    - ränteförfall*|räntejustering*|ränteomsättning*|räntestruktur*
    - ränte och kapital*|låne*|kredit*
    - förfallostruktur* ränta|räntor
  matches: [Räntebindning, Ränte- och kapitalbindning]
  not: [Räntebärande skulder]

# What a ladder of leases is called.
breakdown_lease_expiry:
  words:
    - kontraktsförfall*|avtalsförfall*|hyresförfall*|kontraktsstruktur*|hyreskontraktsstruktur*|kontraktsportfölj*
    - förfall*|löptid* … *hyresavtal*|*kontrakt*
    - "*hyresavtal*|*kontrakt* förfall*|löptid*"
  matches: [Förfallotider lokalhyresavtal, Kontraktsförfallostruktur, Hyreskontraktens löptider]
  not: [Låneförfall]

# What a list of tenants, or its column of names, is called.
breakdown_tenant:
  words: [största … hyresgäst*|kund|kunder*, '^hyresgäst|hyresgäster|kund|kunder$']
  matches: [Tio största hyresgäster, Hyresgäst]
  not: [Största aktieägare, Hyresgästkategori]

# What a table of segments, or one of its members, is called.
breakdown_segment:
  words:
    - '*segment*'
    - '*område*'
    - '*region*'
    - '*kategori*'
    - geografi*|fastighetstyp*|delmarknad*|marknad|ort|stad|land
  matches: [Segmentsredovisning, Område/kategori]
  not: [Marknadsvärde]

# A ladder whose title does not say of what.
ladder_heading:
  words: [förfallostruktur*, förfalloprofil*]
  matches: [Förfallostruktur]

# Looser words, for a ladder that makes the group's debt under a title that is in no list above.
about_interest:
  words: [ränterisk*, ränteexponering*, ränteprofil*, ränteomförhandling*, räntevillkor*]
  matches: [Ränteexponering]
  not: [Räntebärande skulder]

about_repayment:
  words: [refinansiering*, återbetalning*]
  matches: [Refinansieringsbehov]
  not: [Finansiering]

about_loans:
  words: [räntebärande skulder, upplåning*, låneportfölj*, skuldportfölj*, lånestruktur*]
  matches: [Skuldportfölj]
  not: [Hyresavtal]

column_due:
  words: [förfall, förfaller, förfalloår, förfallotid*, slutförfall*]
  matches: [Förfalloår]
  not: [År]

# Tables with buckets that are none of the three ladders.
ladder_look_alike:
  words:
    - '*minimileas*'
    - framtida|avtalade|kontrakterade framtida|hyresintäkter|leasing*|hyresbetalningar
    - tomträtt*|leasingskuld*|leasetagare|leasegivare|odiskonterad*|kontraktsstorlek*|avtalsstorlek*
    - ink|inkl|inklusive ränta|räntor|räntekostnad*|räntebetalning*
    - exkl|exklusive|utan *certifikat*
  matches: [Framtida minimileaseavgifter, Kontraktsstorlek]
  not: [Kontraktsförfall]

# Lists of names that are not tenants.
tenant_look_alike:
  words: ['*ägare*', '*ägarna*', aktier, röster, '*kategori*', bransch*, '*projekt*', uthyrningar, leverantör*, varumärke*]
  matches: [Största fastighetsägarna]
  not: [Hyresgäst]

column_drawn:
  words: [utnyttjat|utnyttjad|utnyttjade, nyttjat, nominellt, utestående]
  matches: ['Utnyttjat, mkr']
  not: [Outnyttjat]

column_loans:
  words: [lån, lånen, lånebelopp*, lånevolym*, låneportfölj*, skuld*, krediter]
  matches: [Lån och derivat]
  not: [Räntederivat]

column_facilities:
  words: [kreditavtal*, låneavtal*, avtalsvolym*, kreditram*, låneram*, '*facilitet*', '*löfte*', beviljad*|beviljat, limit*]
  matches: [Avtalsvolym]

column_unutilised:
  words: [outnyttja*, ej utnyttja*|nyttja*]
  matches: [Outnyttjat]

# Loans before their derivatives.
column_before_derivatives:
  words: [exkl|exklusive|utan|före *derivat*|*swap*]
  matches: [Exkl. derivat]

column_after_derivatives:
  words: [inkl|inklusive|med|efter *derivat*|*swap*, netto]
  matches: [Inkl. räntederivat]

column_interest_rate:
  words: ['*ränta', räntesats*, räntenivå*]
  matches: ['Snittränta, %']
  not: [Räntebindning]

column_rent:
  words: ['*hyra', '*hyran', '*hyror', kontraktsvärde*, avtalsvärde*, hyresvärde*, hyresintäkt*, kontrakterad*]
  matches: [Årshyra, Kontraktsvärde]

# Rent for one year, as opposed to all that is still due.
column_yearly_rent:
  words: [årshyra|årshyror, årlig hyra]
  matches: ['Årshyra, Mkr']
  not: [Hyresintäkter]

column_share:
  words: [andel*, procent]
  matches: [Andel av värdet]

# A column of something other than money.
column_count:
  words: [antal, '*yta', area, rum, lägenheter]
  matches: [Antal avtal, Uthyrd yta]

# A count that does not say of what.
column_bare_count:
  words: ['antal (st)']
  matches: ['Antal, st']

# A column that is a part of another.
column_subset:
  words: [varav, därav]
  matches: [Kapitalbindning Varav obligationer]

# A member that is what the others leave.
member_remainder:
  words: ['^övrig*', '^resterande', '*eliminering*', ofördela*, ej|icke fördela*, '*gemensam*', '*certifikat*']
  matches: [Övriga hyresgäster, Koncerngemensamt]

# A row that takes the segments' total to the group's.
member_reconciling:
  words: ['^avgår', 'avstämning*', 'till|mot|enligt ifrs$', ifrs justering*]
  matches: [Avgår andel i intressebolag, Omräkning till IFRS]
  not: [Stockholm]

# A note that last year's segments are left as they were drawn then.
comparatives_not_recast:
  words:
    - jämförelse* (har|är) inte|ej (har) (blivit) omräkna*|omarbeta*|justera*
    - jämförelse* (har) inte|ej (har) räknats om
    - jämförelse* räknas inte|ej om
  matches: [Jämförelsesiffrorna är inte omräknade, Jämförelseperioden har ej räknats om]
  not: [Jämförelsetalen har räknats om]

# Rows and columns that add up to the group's figure without being parts of its portfolio.
member_look_alike:
  words:
    - ingående|utgående|början|ingång
    - '*kostnad*'
    - '*värdeförändring*'
    - omklassificering*|omräkning*|valuta*|rapporterat|tidigare|omräknat|kvarvarande|avvecklad*|moderbolag*
  matches: [Ingående värde]
  not: [Stockholm]

# Space that is not let, and so has no contracted rent.
member_vacant:
  words: [vakan*, outhyr*, ledig*]
  matches: [Vakanta ytor]

# A title that says that one metric is divided among segments.
divided_by_segment:
  words: [per|efter *region*|*område*|geografi*|*marknad|land|ort|stad|fastighetskategori*|fastighetstyp*]
  matches: [Hyresintäkter per region]
  not: [Intäkter per kategori]

# The company's own word that a table holds its segments.
operating_segments:
  words: ['*segment*', affärsområd*]
  matches: [Rörelsesegment]
  not: [Värde per område]
