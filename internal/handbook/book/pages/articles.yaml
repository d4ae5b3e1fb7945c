title: {it: Indice degli articoli, en: Index of articles}
lead:
  it: Tutti i passi spiegati nel manuale, in ordine di numero.
  en: Every passage that the handbook explains, in order of number.
lists: citations
