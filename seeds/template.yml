# The template that every company's statements are shown on. docs/statements.md describes the fields.
- key: income
  statement: income
  sections:
    - name: { sv: Fastighetsdrift, en: Property operations }
      lines:
        - { key: rental_income, name: { sv: Hyresintäkter, en: Rental income } }
        - { key: property_expenses, name: { sv: Fastighetskostnader, en: Property expenses } }
      other: { key: other_operations, name: { sv: Övrigt i driftnettot, en: Other in net operating income } }
      total: { key: net_operating_income, name: { sv: Driftnetto, en: Net operating income } }
    - name: { sv: Administration och finansiering, en: Administration and financing }
      lines:
        - { key: central_administration, name: { sv: Central administration, en: Central administration } }
        - { key: income_from_associates, name: { sv: Resultat från intressebolag, en: Income from associates } }
        - key: net_financial_items
          name: { sv: Finansnetto, en: Net financial items }
          of_which:
            - { key: interest_expense, name: { sv: Räntekostnader, en: Interest expense } }
      other: { key: other_management, name: { sv: Övrigt i förvaltningsresultatet, en: Other in property management } }
      total:
        key: income_from_property_management
        name: { sv: Förvaltningsresultat, en: Income from property management }
    - name: { sv: Värdeförändringar, en: Changes in value }
      lines:
        - key: associates_after_management
          metric: income_from_associates
          name: { sv: Intressebolag utanför förvaltningsresultatet, en: Associates outside property management }
        - key: property_value_change
          name: { sv: Värdeförändringar fastigheter, en: Change in value of properties }
          of_which:
            - { key: unrealised_value_change, name: { sv: Orealiserade, en: Unrealised } }
            - { key: realised_value_change, name: { sv: Realiserade, en: Realised } }
        - { key: derivative_value_change, name: { sv: Värdeförändringar derivat, en: Change in value of derivatives } }
      other: { key: other_before_tax, name: { sv: Övrigt före skatt, en: Other before tax } }
      total: { key: profit_before_tax, name: { sv: Resultat före skatt, en: Profit before tax } }
    - name: { sv: Skatt, en: Tax }
      lines:
        - { key: current_tax, name: { sv: Aktuell skatt, en: Current tax } }
        - { key: deferred_tax, name: { sv: Uppskjuten skatt, en: Deferred tax } }
      other: { key: other_net_profit, name: { sv: Ej uppdelad skatt och övrigt, en: Undivided tax and other } }
      total: { key: net_profit, name: { sv: Periodens resultat, en: Net profit } }

- key: assets
  statement: balance
  sections:
    - name: { sv: Tillgångar, en: Assets }
      lines:
        - { key: property_value, name: { sv: Fastigheter, en: Properties } }
        - { key: shares_in_associates, name: { sv: Andelar i intressebolag, en: Shares in associates } }
        - { key: cash, name: { sv: Likvida medel, en: Cash and cash equivalents } }
      other: { key: other_assets, name: { sv: Övriga tillgångar, en: Other assets } }
      total: { key: total_assets, name: { sv: Summa tillgångar, en: Total assets } }

- key: claims
  statement: balance
  sections:
    - name: { sv: Eget kapital, en: Equity }
      lines:
        - key: hybrid_and_preference_equity
          name: { sv: Hybrid- och preferenskapital, en: Hybrid and preference equity }
        - key: non_controlling_interests
          name: { sv: Innehav utan bestämmande inflytande, en: Non-controlling interests }
      other: { key: other_equity, name: { sv: Övrigt eget kapital, en: Other equity } }
      total: { key: total_equity, name: { sv: Summa eget kapital, en: Total equity } }
    - name: { sv: Skulder, en: Liabilities }
      lines:
        - key: interest_bearing_debt
          name: { sv: Räntebärande skulder, en: Interest-bearing debt }
          of_which:
            - { key: short_term_debt, name: { sv: Kortfristiga lån, en: Short-term debt } }
        - { key: lease_liabilities, name: { sv: Leasingskulder, en: Lease liabilities } }
        - { key: deferred_tax_liability, name: { sv: Uppskjuten skatteskuld, en: Deferred tax liability } }
      other: { key: other_liabilities, name: { sv: Övriga skulder, en: Other liabilities } }
      total:
        key: total_equity_and_liabilities
        metric: total_assets
        name: { sv: Summa eget kapital och skulder, en: Total equity and liabilities }
