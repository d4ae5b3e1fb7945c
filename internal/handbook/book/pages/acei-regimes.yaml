title: {it: I regimi di esercizio, en: Regimes}
lead:
  it: Lo stesso apparato può obbedire a un posto lontano, al dirigente sul posto o ai treni. Il regime dice chi comanda; i collegamenti di sicurezza non cambiano.
  en: One interlocking can obey a distant office, the station master on the spot, or the trains. The regime says who commands; the safety locking stays the same.
see: [ctc, acei, communications]
sections:
  - title: {it: Le due chiavi di regime, en: The two regime keys}
    cite: Relazione FUC 4.2.3.1
    refs: [RCF 2.2.3]
    it: Il regime si sceglie con due chiavi, custodite sotto piombo. La J/EDCO è del dirigente movimento, che con essa esclude il DCO. La Aut è affidata a un agente incaricato, e permette di lavorare senza un dirigente in stazione.
    en: The regime is chosen with two keys, kept under seal. J/EDCO is the station master's, who uses it to shut out the DCO. Aut is entrusted to an appointed agent, and lets the station work with no station master there.
    guess:
      it: Piombi e custodi delle chiavi non sono simulati. Prima di girare la J/EDCO serve il dispaccio del DCO.
      en: The keys' seals and keepers are not simulated. The DCO's message must come before J/EDCO is turned.
  - title: {it: Tre regimi con due chiavi, en: Three regimes from two keys}
    cite: Relazione FUC tab. 0
    it: "Le posizioni delle due chiavi danno tre regimi. La chiave Aut da sola non ha effetto: prima bisogna escludere il DCO."
    en: "The positions of the two keys give three regimes. The Aut key alone does nothing: the DCO has to be shut out first."
    picture:
      kind: legend
      marks:
        - draw: button J
          it: "Impresenziato: tutte e due le chiavi estratte."
          en: "Unstaffed (impresenziato): both keys out."
        - {draw: button EDCO, it: "Esclusione DCO: girata la sola J/EDCO.", en: "DCO excluded: only J/EDCO is turned."}
        - {draw: button Aut, it: "Automatismo: girate tutte e due.", en: "Automatic: both are turned."}
  - title: {it: Chi comanda gli itinerari, en: Who commands the routes}
    cite: Relazione FUC tab. 2
    it: In regime J li telecomanda il DCO. In EDCO li comanda il dirigente locale, con i pulsanti del banco. In Aut l'arrivo è comandato dall'annuncio del treno, e la partenza dal capotreno con il dispositivo CLE sul marciapiede.
    en: In regime J the DCO commands them remotely. In EDCO the local station master does, with the desk's buttons. In Aut the train's announcement commands its arrival, and the guard commands the departure with the CLE device on the platform.
    guess:
      it: In Aut il treno entra sul binario di corsa, o su un altro se quello non è libero.
      en: In Aut a train is received on the running line, or on another track if that one is not free.
