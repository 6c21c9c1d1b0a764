series_named_by_numbers:
  en: its row has this metric's figures in other reports
  sv: raden har det här nyckeltalets värden i andra rapporter
series_named_by_pick:
  en: its row was picked as this metric in another report
  sv: raden valdes som det här nyckeltalet i en annan rapport
series_restated:
  en: another report prints another figure for this period
  sv: en annan rapport anger ett annat tal för perioden
series_corrected_input:
  en: it is worked out from a corrected figure
  sv: det är framräknat ur ett rättat tal
series_named_by_model:
  en: a model named its row as this metric
  sv: en modell angav att raden är det här nyckeltalet
