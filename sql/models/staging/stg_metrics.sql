select
    key as metric,
    kind,
    unit,
    is_additive,
    position,
    column_name,
    name_sv,
    name_en,
    definition_sv,
    definition_en,
    better,
    is_volatile,
    is_further,
    can_be_negative
from {{ source('raw', 'metrics') }}
