# What the review queue says of itself. docs/metrics.md describes the fields.
only_mentioned:
  en: it is named, but no number could be tied to it
  sv: den nämns, men inget tal kunde knytas till den
report_needs:
  en: it needs {option}
  sv: den behöver {option}
no_proved_statement:
  en: no statement in it could be proved by its sums
  sv: ingen räkning i den kunde styrkas av sina summor
decision_lapsed:
  en: what your decision rested on has changed, so the figure is the reports' again
  sv: det som ditt beslut byggde på har ändrats, så rapporternas tal gäller igen
decision_outdated:
  en: what your decision rested on has changed, and it stands until you decide again
  sv: det som ditt beslut byggde på har ändrats, och det gäller tills du beslutar på nytt
