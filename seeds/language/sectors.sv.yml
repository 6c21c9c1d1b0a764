# The sectors, as a Swedish question names their companies. sectors.en.yml says what the lists are for.

ask_sector_offices:
  words:
    - kontorsbolag|kontorsbolagen|kontorsbolaget|kontorsfastighetsbolag|kontorsfastighetsbolagen|kontorssektor|kontorssektorn
    - bolag|bolagen inom kontor
    - sektorn kontor
  matches: [bland kontorsbolagen]
  not: [kontor]

ask_sector_residential:
  words:
    - bostadsbolag|bostadsbolagen|bostadsbolaget|bostadsfastighetsbolag|bostadsfastighetsbolagen|bostadssektor|bostadssektorn
    - hyresbostadsbolag|hyresbostadsbolagen|hyresbostadsbolaget|hyresbostadsfastighetsbolag|hyresbostadsfastighetsbolagen|hyresbostadssektor|hyresbostadssektorn
    - bolag|bolagen inom bostäder
    - sektorn bostäder
  matches: [bland bostadsbolagen]
  not: [bostäder]

ask_sector_logistics:
  words:
    - logistikbolag|logistikbolagen|logistikbolaget|logistikfastighetsbolag|logistikfastighetsbolagen|logistiksektor|logistiksektorn
    - industribolag|industribolagen|industribolaget|industrifastighetsbolag|industrifastighetsbolagen|industrisektor|industrisektorn
    - lagerbolag|lagerbolagen|lagerbolaget|lagerfastighetsbolag|lagerfastighetsbolagen|lagersektor|lagersektorn
    - bolag|bolagen inom logistik
    - sektorn logistik
  matches: [bland logistikbolagen]
  not: [logistik]

ask_sector_community:
  words:
    - samhällsbolag|samhällsbolagen|samhällsbolaget|samhällsfastighetsbolag|samhällsfastighetsbolagen|samhällssektor|samhällssektorn
    - bolag|bolagen inom samhällsfastigheter
    - sektorn samhällsfastigheter
  matches: [bland samhällsbolagen]
  not: [samhällsfastigheter]

ask_sector_retail:
  words:
    - handelsbolag|handelsbolagen|handelsbolaget|handelsfastighetsbolag|handelsfastighetsbolagen|handelssektor|handelssektorn
    - bolag|bolagen inom handel
    - sektorn handel
  matches: [bland handelsbolagen]
  not: [handel]

ask_sector_hotels:
  words:
    - hotellbolag|hotellbolagen|hotellbolaget|hotellfastighetsbolag|hotellfastighetsbolagen|hotellsektor|hotellsektorn
    - bolag|bolagen inom hotell
    - sektorn hotell
  matches: [bland hotellbolagen]
  not: [hotell]

ask_sector_diversified:
  words:
    - diversifierade|diversifierat|blandade bolag|bolagen|fastighetsbolag|fastighetsbolagen
    - blandbolag|blandbolagen
  matches: [bland blandbolagen]
  not: [bolagen]

ask_sector_developers:
  words:
    - utvecklingsbolag|utvecklingsbolagen|utvecklingsbolaget|utvecklingsfastighetsbolag|utvecklingsfastighetsbolagen|utvecklingssektor|utvecklingssektorn
    - projektbolag|projektbolagen|projektbolaget|projektfastighetsbolag|projektfastighetsbolagen|projektsektor|projektsektorn
    - utvecklare|utvecklarna|bostadsutvecklare|bostadsutvecklarna|fastighetsutvecklare|fastighetsutvecklarna
  matches: [bland utvecklingsbolagen]
  not: [bolagen]
