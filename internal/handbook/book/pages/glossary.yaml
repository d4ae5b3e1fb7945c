title: {it: Glossario, en: Glossary}
lead:
  it: Le parole del mestiere in italiano e in inglese. Ogni voce porta alla sua pagina.
  en: The trade's words in Italian and English, in Italian order. Each leads to its page.
lists: terms
