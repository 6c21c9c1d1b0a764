description: One row per company, statement, period and basis, with the report whose column the template shows. A period's own report comes first, and then the latest edition.
