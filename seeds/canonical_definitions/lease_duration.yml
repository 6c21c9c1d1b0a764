key: lease_duration
position: 18
name:
  sv: Återstående kontraktstid
  en: Remaining lease term
kind: balance
unit: years
property_only: true
traits: [describes_property, lease_term]
better: higher
definition:
  sv: Hyresavtalens genomsnittliga återstående löptid, vägd efter årshyra.
  en: The average remaining term of the leases, weighted by annual rent.
labels:
  - wault|wale|walt
  - kontraktstid|kontraktslängd|hyrestid|avtalstid|avtalslängd|hyresduration|hyresavtalslängd|hyreskontraktslängd|kontraktsduration
  - löptid|snittlöptid|duration hyresavtal|hyreskontrakt|kontraktsportfölj
  - lease|contract term|duration|length|period|maturity
  - hyreskontraktstid|hyresavtalstid|hyreslängd|kontraktslöptid|hyreslöptid|hyreskontraktsduration
  - löptid|snittlöptid kontraktsstock|hyreskontraktsportfölj|avtalsportfölj
  - average lease expiry
  - hyresperiod|avtalsperiod|kontraktsperiod|kontraktsstockslöptid återstående|kvarvarande|genomsnittlig
  - tenancy|rental period|term remaining|average
harmless_words: snitt genomsnitt run left kvar
  genomsnittlig återstående kvarvarande vägd viktad average remaining weighted unexpired wault wale walt
  hyresavtal lease expiry portfölj portfolio bestånd fastighetsbestånd
  rental agreements contracts period time volume hyreskontrakt kontrakt kontraktsportfölj förvaltningsportfölj
  förvaltningsbestånd fastigheter förvaltningsfastigheter fastighetsportfölj investment property
  befintliga existing hyresviktad hyresvägd rent
look_alikes: nya new lån loan
sentence_labels:
  - hyresavtal|hyreskontrakt|kontrakt|leases|contracts löper|kvar|återstående|löptid|run|left|remaining
asked_as:
  - wault|wale
  - lease length|lengths|term
  - '(weighted) average (remaining) lease length|term|duration'
  - '(genomsnittlig*) (återstående) kontraktstid*|kontraktslängd*'
fallback_words: withouthousing kommersiella commercial lokaler
guardrails:
  per_share: false
range: [0.3, 40]
