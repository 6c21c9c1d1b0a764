# Swedish words about the members of breakdowns. members.en.yml says what each list is for.

segment_name_filler:
  words: [region, regionen, segment, affärsområde, marknadsområde, område, och, fastigheter]
  matches: [Affärsområde Öst]
  not: [Öst]

short_paper:
  words: ['*certifikat*']
  matches: [Företagscertifikat]
  not: [Obligationer]

ask_segment:
  words:
    - (fördelat|fördelad|fördelade) (per|på) segment*
    - (fördelat|fördelad|fördelade) per|på|vilken|vilket|varje region*|affärsområde*|marknadsområde*|område*|geografi*
    - (fördelat|fördelad|fördelade) per|på|vilken|varje fastighetstyp*|fastighetskategori*|kategori*
    - segmentsfördelning*|segmentsredovisning*
  matches: [per region, Vilket segment]
  not: [uthyrbar area]

ask_tenant:
  words: [(största|viktigaste) hyresgäster*, hyresgäst|hyresgästen|hyresgästlista*]
  matches: [största hyresgäster]
  not: [hyra]

ask_debt_maturity:
  words:
    - låneförfall*|skuldförfall*|kreditförfall*|kapitalförfall*
    - låneförfallostruktur*|kapitalförfallostruktur*|kreditförfallostruktur*|kapitalbindningsstruktur*
    - förfallostruktur*|förfalloprofil*
  matches: [låneförfall]
  not: [kapitalbindning]

ask_interest_maturity:
  words: [ränteförfall*|ränteförfallostruktur*|räntebindningsstruktur*|ränteförfalloprofil*]
  matches: [ränteförfall]
  not: [räntebindning]

ask_lease_expiry:
  words:
    - kontraktsförfall*|hyresförfall*|avtalsförfall*|kontraktsförfallostruktur*|hyreskontraktsförfall*
    - förfallostruktur*|förfalloprofil* (för) hyreskontrakt*|hyresavtal*
  matches: [kontraktsförfall]
  not: [kontraktstid]

ask_falls_due:
  words: [förfaller, löper|går ut]
  matches: [förfaller]
  not: [kapitalbindning]

ask_debts:
  words: [(räntebärande) skuld|skulden|skulder|skulderna|lån|lånen]
  matches: [lånen]
  not: [hyresavtal]

ask_leases:
  words: [hyresavtal*|hyreskontrakt*|kontrakt*|hyror|hyrorna]
  matches: [hyresavtalen]
  not: [lån]

ask_within_year:
  words:
    - inom (ett|1) år
    - inom 12|tolv månader|mån
    - (det|under) närmaste|kommande året
    - (de|inom) närmaste|kommande 12|tolv månaderna
  matches: [inom ett år]
  not: [inom två år]

asked_as_debt_due_12m:
  words: [refinansieringsbehov*]
  matches: [refinansieringsbehovet]
  not: [skuld]

asked_as_liquidity:
  words: [(tillgänglig|total) likviditet*]
  matches: [tillgänglig likviditet]
  not: [kassa]

asked_as_liquidity_cover:
  words: [likviditetstäckning*|likviditetskvot*|likviditetstäckningsgrad*]
  matches: [likviditetstäckningen]
  not: [räntetäckning]

asked_as_interest_coverage_after_100bp:
  words: [stressad|stressade räntetäckning*|räntetäckningsgrad*, räntetäckning*|räntetäckningsgrad* om räntan stiger (med) en|1 procentenhet]
  matches: [stressad räntetäckningsgrad]
  not: [räntetäckningsgrad]

asked_as_value_fall_to_ltv_60_pct:
  words: [belåningsutrymme*]
  matches: [belåningsutrymmet]
  not: [belåningsgrad]

ask_part_of:
  words: [del|andel av]
  matches: [stor del av]
  not: [procent av]
