title: {it: Le interruzioni, en: Possessions}
lead:
  it: Per lavorare su un binario bisogna prima toglierlo ai treni. L'interruzione ha un inizio e una fine precisi, e tutti e due passano per un dispaccio.
  en: Before anyone works on a track, it must be taken away from the trains. A possession (interruzione) has an exact start and end, and a message marks each.
see: [communications, pl-v301, slow-order]
sections:
  - title: {it: Quando serve un'interruzione, en: When a possession is needed}
    cite: RCF 5.1.1
    it: Serve se persone, mezzi o attrezzi occupano il binario o la fascia di sicurezza accanto, se un attrezzo può entrare nella sagoma, o se il binario viene indebolito o interrotto. Vale per i lavori come per le visite di controllo. In questi casi un rallentamento non protegge nessuno.
    en: One is needed if people, machines or tools occupy the track or the safety strip beside it, if equipment may foul the gauge, or if the track is weakened or cut. That goes for inspections as for works. In these cases a slow order protects nobody.
  - title: {it: Chiudere un tratto ai treni, en: Closing a stretch to trains}
    cite: RCF 2.4.2
    rules: [possession-unprotected]
    it: L'ingresso di treni e manovre va impedito con il segnalamento e la protezione, non con la sola memoria del regolatore. Se il lavoro non è sicuro rispetto al binario vicino, si chiude anche quello. I mezzi che si muovono dentro il tratto hanno regole proprie, e non devono poterne uscire.
    en: Trains and shunting must be kept out by the signalling and the protection system, not by the regulator's memory alone. If the work is not safe from the next track, that is closed too. Vehicles that move inside the stretch have their own rules, and must be kept from running out of it.
    guess:
      it: Ogni banco ha un comando di inibizione, che agisce sui due estremi; la relazione non lo prevede. Ogni treno senza viaggiatori conta come mezzo di lavoro, ed entra a vista con una prescrizione.
      en: Each desk has an inhibit control that acts on both ends; the report has none. Any train without passengers counts as a works vehicle, and may be ordered in on sight.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: zone, at: [20, 80]}
        - {draw: signal R, at: [13]}
        - {draw: signal R left, at: [87], under: true}
        - {draw: workers, at: [50]}
        - {draw: span, at: [20, 80], it: "Tratta libera e inibita, poi concessa", en: "Clear and inhibited first, then granted"}
  - title: {it: Riprendere dopo un'interruzione, en: Resuming after a possession}
    cite: RCF 2.4.3
    rules: [handback-unchecked]
    it: Si torna a circolare solo con la prova che sul binario non restano persone, attrezzi, veicoli o altri ostacoli, e che l'infrastruttura è di nuovo in ordine. L'ora prevista per la fine dei lavori non è una prova. Anche un pedale lasciato escluso è qualcosa da rimettere a posto.
    en: Traffic resumes only on evidence that no people, tools, vehicles or other obstacles remain, and that the infrastructure is back in order. The time at which the work was due to end is no evidence. A pedal left cut out is one more thing to put right.
