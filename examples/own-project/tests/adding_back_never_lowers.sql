-- severity: warn
select * from {{ ref('solvency') }}
where added_back_points < 0
