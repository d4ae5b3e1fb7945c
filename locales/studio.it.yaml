briefing.unreached: "La soluzione non arriva al passo {{.Step}}, quindi la lezione non può partire da lì."
studio.not-lesson: "Non è una lezione, una linea o un corso compresso. Le registrazioni degli allievi vanno nella pagina Risultati, un orario nella scheda Treni di una lezione."
studio.bad-request: "La pagina dello studio e il suo programma non corrispondono ({{.Name}}). Ricarica la pagina."
studio.cannot-rewrite: "Il modulo non può fare questa modifica senza danneggiare il file. Falla nella scheda Testo."
