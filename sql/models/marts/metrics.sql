select metric, column_name, name_en, name_sv, kind, unit, is_additive, better, definition_en, definition_sv, position
from {{ ref('stg_metrics') }}
