# Words shared by all metrics. The format is described in docs/metrics.md.

# Phrases whose word order matters become one word before a label is matched.
# Patterns are regular expressions over lower-case text without diacritics, tried in this order.
phrases:
  undiluted: >-
    fore(?: och | ?/ ?| & | respektive )efter utspadning\w*|before(?: and | ?/ ?| & )after dilution|fore utspadning\w*|before
    dilution|basic(?:(?: and | ?/ ?| & )diluted)?|no dilution|undiluted|(?:ingen )?utspadning\w* (?:finns|forekommer|foreligger)(?: ej| inte)?|ingen utspadning\w*
  diluted: efter (?:full )?utspadning\w*|after (?:full )?dilution|(?:fully )?diluted
  beforetax: fore (?:inkomst)?skatt|before (?:income )?tax(?:es|ation)?|pre-?tax
  aftertax: efter (?:inkomst)?skatt|after (?:income )?tax(?:es|ation)?|post-?tax
  withminorities: >-
    in[ck]l\w*\.? (?:innehav utan bestammande inflytande|non-? ?controlling interests?|minorit\w+(?: interests?)?)
  minorities: innehav utan bestammande inflytande|non-? ?controlling interests?|minorit\w+
  parentshare: >-
    (?:(?:hanforligt?|hanf\.?) till )?(?:moder\w+ (?:stam)?(?:aktie)?agare|stamaktieagar\w+)|(?:attributable to (?:the )?)?(?:parent(?:
    company)?(?:'s)? (?:ordinary )?(?:share ?holders|owners)|(?:share ?holders|owners|equity holders) (?:of|in) the parent(?:
    company)?)|attributable to (?:the )?(?:ordinary shareholders|parent(?: company)?)|hanforligt? till moder\w+
  withassociates: 'in[ck]l\w*\.? (?:resultat fran |andelar i )?(?:joint ventures?|jv|intresse\w+|associate\w*)(?: income)?'
  withderivatives: >-
    (?:in[ck]l\w*\.?|med (?:hansyn(?: tagen)? till|beaktande av)|(?:after )?taking (?:into )?account(?: of)?) (?:effekt\w* av |kostnad\w* for |(?:the )?(?:effects?|costs?) of )?(?:(?:,?
    (?:och |and )?)?(?:interest[ -]rate )?(?:\w*derivat\w*|\w*swap\w*|rantetak\w*|rantesakring\w*|caps|hedg\w+|marginal\w*|margins?)(?: instruments?| agreements?)?)+(?: (?:och |and )?(?:kreditloft\w+|loftesprov\w+|credit commitments|commitment fees))?
  withcommitments: >-
    in[ck]l\w*\.? (?:kostnad\w* for |(?:the )?costs? (?:of|for) )?(?:outnyttjade |unutili[sz]ed |unused |undrawn )?(?:kreditloft\w+|loften|kreditavtal\w*|kreditfacilitet\w*|loftesprov\w+|(?:credit|loan)
    (?:commitments|agreements|facilities)|commitment fees)
  withoutcommitments: >-
    ex[ck]l\w*\.? (?:kostnad\w* for |(?:the )?costs? (?:of|for) )?(?:(?:outnyttjade|unutili[sz]ed|unused|undrawn) (?:kredit\w+|credits|(?:credit |loan )?(?:commitments|agreements|facilities))|kreditloft\w+|loftesprov\w+|credit
    commitments|commitment fees)
  withoutprojects: >-
    ex[ck]l\w*\.? (?:(?:,? (?:och |and )?)?(?:projekt(?:fastigheter)?|(?:obebyggd )?mark|byggratter|projects?(?: properties)?|(?:undeveloped )?land|(?:building|development) rights)(?![a-z]))+
  withouthousing: >-
    ex[ck]l\w*\.? (?:(?:,? (?:och |and )?)?(?:bostader|bostads(?:kontrakt|hyresavtal|avtal)\w*|parkering\w*|garage\w*|p-platser|residential(?: leases| contracts| units)?|housing|parking(?: spaces)?))+
  withservice: in[ck]l\w*\.? service ?(?:intakter|income)
  afterpreference: >-
    (?:minskat med|efter(?: avdrag for)?) (?:utdelning\w* (?:till|pa) preferens\w+|preferens\w*utdelning\w*)|(?:less|after)
    (?:preference (?:share )?dividends?|dividends? (?:to|on) preference share\w*)
  belopp: (?:tillika|och|samt) (?:periodens |arets )?totalresultat|and (?:total )?comprehensive income
  withouttreasury: >-
    (?:ex[ck]l\w*\.?|net of|less|efter avdrag for|after deduct\w+(?: of| for)?) (?:egna|aterkopta|treasury|repurchased|own)(?: aktier| shares)?|efter
    aterkop\w*(?: av egna aktier)?|after (?:share )?(?:repurchases?|buy-?backs?)
  aktier: aktier och roster
  shares: shares and votes
  outstanding: issued and outstanding
  balansdagen: (?:balance[ -]sheet|reporting|record) date|close of the (?:period|year|quarter)|(?:varderings|bokslut\w?)(?:tidpunkt|dag)en|valuation date
  balansrakningen: (?<=(?:to|in|per) (?:the )?(?:consolidated )?)(?:balance sheet|statement of financial position)(?! total)
  onprofit: (?:impact|effect) on (?:the )?(?:profit|earnings|results?)(?= of)|resultatpaverkan
  varderingsyield: >-
    (?:valued (?:at|using|with|on)|vardera\w+ (?:till|med)) (?:an?|en|ett) (?:weighted |vagd )?(?:average|genomsnittlig) (?:yield|direktavkastning)
  ombyggnad: >-
    ny-?,? (?:till-?,? |om-?,? )?och (?:om|till)byggn\w+|new (?:construction|builds?|production|buildings),? (?:\w+,? )?and
    (?:conversion|extension|reconstruction|renovation|redevelopment|refurbishment)s?
  ebitda: net operating income less central administration|drift\w+ (?:minus|minskat med|efter) central ?administration
  realisedandunrealised: (?:o|un)?reali[sz]e\w+ (?:och|and|&) (?:o|un)?reali[sz]e\w+
  investeringar: investments? in|^investments(?=\W*$)|capital expenditures?|capex
  totaloperations: total operations|total verksamhet
  longandshort: lang- och kortfristiga|kort- och langfristiga
  classd: (?:class|serie|series|stamaktier?|shares?) d(?!:)|d[ -](?:stam)?(?:akti\w+|shares?)
  noninterestbearing: (?:ej|icke|non)[ -](?:rantebarande|interest[ -]bearing)
  interestbearing: rantebarande|interest[ -]?bearing
  netassetvalue: net assets? values?
  ltv: loan[ -]to[ -]value
  longterm: long[ -]?term
  shortterm: short[ -]?term
  noncurrent: non[ -]?current
  likeforlike: >-
    (?:like[ -]for[ -]like|lfl)(?: basis| (?:property )?portfolio| holdings| properties)?|(?:jamforbar|identisk)\w* (?:bestand\w*|portfolj\w*|fastigheter|innehav)|(?:comparable|identical) (?:(?:property )?portfolios?|holdings|properties)
  arsbasis: on an? (?:annual|annuali[sz]ed|yearly|full-year) basis
  betalkurs: >-
    (?:last|latest|final) (?:price paid|paid price)(?: for the (?:\w+ )?share)?
  area: totalarean?
  totalreturn: total yield
  perunit: per (?:fastighet|property|lagenhet|apartment|anstalld|employee)
  property: real estate|prop\.
  management: mgmt\.?|mgt\.?
  summa: s:a
  ekonomisk: ek\.|ekon\.
  genomsnittlig: genomsn\.|gen\.snitt\w*
  periodens: kvartalets|(?:the )?quarter's|for the quarter|delarets

# Words that never change what a label means.
harmless_words: >-
  summa total totalt totala sammanlagd koncernen koncern group consolidated periodens period årets år year utgång slut
  end ended at the of vid per för for i in av and och on på as a b s to till from från class serie series ordinary common
  stamaktie stamaktier ifrs enligt according reported redovisad redovisat utfall outcome balansdagen balansräkningen
  closing utgående date not note se see belopp amount undiluted under during

# Harmless in the labels of ratios and durations, but not of amounts.
ratio_words: ratio rate

# Words that make any label a different measure.
look_alikes: >-
  justerad justerat justering adjusted adjustment adj säkerställd säkerställt secured unsecured exkl exklusive excl
  excluding ex tillväxt growth ökning increase minskning decrease mål target goal prognos forecast budget
  intjäningsförmåga capacity proforma forma likeforlike ingående opening början beginning start ingång lånegrupp
  preferensaktie preferensaktier preference preferred classd avvecklad avvecklade discontinued andel proportion
  moderbolaget moderföretaget parent intresseföretag intressebolag associates ventures normaliserat normalised
  underliggande underlying perunit effekt effect påverkan impact

# The words of a sentence that only carry its subject to its number.
sentence_words: >-
  uppgick uppgår uppgått uppmättes var är blev låg ligger ökade ökat minskade minskat steg stigit sjönk sjunkit stärktes förbättrades
  försämrades landade slutade summerade redovisades har hade med om under den det de ett en vår vårt våra vi bolagets bolaget
  hela samtliga alla cirka ca drygt knappt omkring därmed därefter samtidigt oförändrad oförändrat fortsatt vilket som motsvarande
  motsvarar motsvarade gav ger innebär något positiv negativ sista rapportperioden bokslutsdagen räkenskapsåret samma
  tidpunkt samt medan stabil amounted amounts amounting totalled totaled totalling was were is are stood reached averaged came rose
  grew fell increased decreased declined improved strengthened remained unchanged stable has had have by with during an our
  we its company all entire whole approximately approx about around some thus which corresponding corresponds
  climbed dropped advanced edged weakened widened narrowed sank växte backade försvagades minskades kom nådde
  stannade corresponded equivalent giving resulting slightly positive negative reporting same while
