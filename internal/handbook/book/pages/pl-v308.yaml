title: {it: "V308: comandati dalla partenza", en: "V308: worked by the departure"}
lead:
  it: "Un V308 non ha segnali propri: risponde di lui il segnale di partenza della stazione, anche a chilometri di distanza."
  en: "A V308 has no signals of its own: the station's starting signal answers for it, even from kilometres away."
see: [pl-v301, pl-v444, crossings]
sections:
  - title: {it: Il V308 è protetto dalle partenze, en: Starting signals protect a V308}
    cite: Relazione FUC 4.6.3.1
    it: Da entrambi i lati le barriere si chiudono quando la stazione forma la partenza, e le protegge il suo segnale. Si riaprono con un pedale vicino a ogni attraversamento. La strada resta quindi chiusa per tutto il tempo che il treno impiega a partire e ad arrivare fin lì.
    en: From either side, the barriers close when the station sets its departure, and its signal protects them. A pedal by each road reopens them. So the road stays closed for as long as the train takes to leave and get there.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: platform, at: [2, 18]}
        - {draw: train, at: [3, 17]}
        - {draw: signal V, at: [22], it: Partenza, en: Starting}
        - {draw: crossing, at: [72]}
        - {draw: pedal, at: [84], under: true, it: Liberazione, en: Release}
        - {draw: span, at: [22, 68], it: "Comando di chiusura, poi consenso", en: "The command to close, then the consent"}
  - title: {it: Comando e consenso del V308, en: The V308's command and consent}
    cite: Relazione FUC 4.6.3.2
    it: Il comando di chiusura parte con la registrazione dell'itinerario. Quando tutti gli attraversamenti sono chiusi torna il consenso, senza il quale il segnale non si apre. Passato il treno, una lampada conferma la riapertura; se non si riaccende, una strada è rimasta chiusa.
    en: The command to close goes out as the route is registered. When every road is closed the consent comes back, and without it the signal does not clear. After the train, a lamp confirms the reopening; if it does not light again, a road is still closed.
    picture:
      kind: legend
      marks:
        - draw: lamp green
          it: "Verde sul quadro: il sistema è chiuso e dà il consenso."
          en: "Green on the panel: the system is closed, and consents."
        - draw: lamp white
          it: "Bianca accanto alla TlPLL: i PL si sono riaperti."
          en: "White by the TlPLL key: the crossings have reopened."
