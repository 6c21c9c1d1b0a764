key: unutilised_credit
position: 50
further: true
name:
  sv: Outnyttjade kreditfaciliteter
  en: Unutilised credit facilities
kind: balance
unit: money
property_only: true
volatile: true
better: higher
definition:
  sv: Avtalade krediter och lånelöften som inte är utnyttjade, utan likvida medel.
  en: Committed credit facilities that are not drawn, without cash.
labels:
  - outnyttjade kreditfaciliteter|krediter|kreditlöften|lånelöften|kreditavtal|kreditramar|kreditutrymme|låneramar|faciliteter
  - unutilised|unutilized|undrawn|unused credit|facilities
harmless_words: facilities commitments agreements lines loan committed confirmed bekräftade avtalade bindande
look_alikes: likvida kassa likviditet cash liquidity inklusive inkl including incl kostnad avgift cost fee checkkredit
  checkräkningskredit overdraft
asked_as:
  - undrawn|unused|unutilised|unutilized (credit) facilities|credit|credits
  - outnyttjade krediter|kreditlöften|lånelöften
guardrails:
  per_share: false
range: [0, 200000000000]
share_of_assets: [0, 0.6]
