briefing.unreached: "La soluzione non arriva al passo {{.Step}}, quindi la lezione non può partire da lì."
studio.bad-request: "La pagina dello studio e il suo programma non corrispondono ({{.Name}}). Ricarica la pagina."
studio.cannot-rewrite: "Il modulo non può fare questa modifica senza danneggiare il file. Falla nella scheda Testo."
