select * from {{ ref('int_group_facts') }}
union all
select * from {{ ref('int_credit_facts') }}
union all
select * from {{ ref('int_price_facts') }}
union all
select * from {{ ref('int_member_facts') }}
