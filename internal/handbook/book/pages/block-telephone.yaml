title: {it: Il blocco telefonico, en: Telephone block}
lead:
  it: Quando il blocco elettrico è guasto, a tenere distanti i treni restano due regolatori e un telefono.
  en: When the electric block has failed, two regulators and a telephone are left to keep the trains apart.
see: [communications, failures, block-axle]
sections:
  - title: {it: Dispacci al posto dei relè, en: Messages in place of relays}
    cite: Dispensa «Blocco telefonico»
    refs: [RCF 3.7.21]
    it: "Le stazioni si scambiano dispacci registrati, con formule fisse. Sulla rete italiana non è più un regime ordinario, ma resta la riserva per i guasti degli altri. Nessun impianto corregge un errore: la sicurezza sta tutta nell'ordine dei passi."
    en: "The stations exchange recorded messages (dispacci) in fixed words. It is no longer everyday working on the Italian network, but remains the fallback when other systems fail. No equipment catches a slip: safety lies wholly in the order of the steps."
  - title: {it: Via libera e giunto, en: Line clear and arrival}
    sources: [lecture]
    refs: [RCF 4.3.1, RCF 4.3.3, RCF 2.2.4]
    rules: [line-unproved]
    it: La via libera è il consenso della stazione che riceve, chiesto treno per treno. Il giunto è la notizia che il treno è arrivato tutto intero, e che quindi la tratta è di nuovo vuota.
    en: Via libera is the receiving station's consent, asked for train by train. The giunto is word that the train has arrived whole, and so that the section is empty again.
    guess:
      it: L'RCF non tratta il blocco telefonico, e le parole dei dispacci non sono formule regolamentari. Se nessun treno può venire incontro basta il giunto del precedente; senza, la prescrizione impone la marcia a vista.
      en: The RCF has no telephone block, and the messages are not regulation formulas. If no train can come the other way, the giunto of the one before is enough; without it, the order must say on sight.
    picture:
      kind: steps
      marks:
        - it: Chiedi la via libera alla stazione vicina, e collaziona la risposta.
          en: Ask the next station for via libera, and read its answer back.
        - {it: "Disponi e assicura i deviatoi, e chiudi i PL.", en: "Set and secure the points, and close the crossings."}
        - it: "Il segnale resta rosso: fai partire il treno con una prescrizione."
          en: "The signal stays red: send the train with a written order."
        - it: Aspetta il giunto prima di usare ancora la tratta.
          en: Wait for the giunto before the section is used again.
