key: like_for_like_rent_growth
position: 40
further: true
name:
  sv: Hyrestillväxt i jämförbart bestånd
  en: Like-for-like rental growth
kind: flow
unit: percent
property_only: true
traits: [is_growth]
better: higher
volatile: true
definition:
  sv: Hyresintäkternas förändring mot föregående år i de fastigheter som ägts under båda perioderna, i procent.
  en: The change in rental income on the year before, in the properties owned throughout both periods, as a
    percentage.
labels:
  - likeforlike hyrestillväxt|hyresutveckling|intäktstillväxt
  - likeforlike hyresintäkter|hyrorna|intäkter|hyresinkomster
  - likeforlike rental|rent|rents
  - likeforlike revenue|income
harmless_words: likeforlike tillväxt growth ökning increase förändring change income revenue
look_alikes: driftnetto driftsöverskott operating management förvaltningsresultat
asked_as:
  - lfl (rent|rental) (growth)
  - like for like (rent|rental) (growth)
  - jämförbar* hyrestillväxt*
guardrails:
  per_share: false
range: [-50, 50]
