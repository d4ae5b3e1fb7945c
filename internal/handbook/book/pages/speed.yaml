title: {it: Velocità e segnali, en: Speed and signals}
lead:
  it: In ogni punto della linea valgono più limiti insieme. Il macchinista li conosce, e tiene il più basso.
  en: Several limits apply at every point of the line. The driver knows them, and keeps to the lowest.
see: [signals, scmt, slow-order]
sections:
  - title: {it: Il dovere del macchinista, en: The driver's duty}
    cite: RCF 3.7.34
    rules: [overspeed]
    it: Chi guida deve sapere sempre dov'è e quale linea ha davanti. Deve rispettare la velocità massima di ogni punto, i segnali e le prescrizioni ricevute. I sistemi di protezione non gli tolgono nessuno di questi compiti, e i loro margini non sono una tolleranza.
    en: A driver must always know where the train is and what line lies ahead. The top speed at each point, the signals and any written orders must all be obeyed. Protection systems take over none of these duties, and their margins are not an allowance.
    guess:
      it: L'esaminatore rileva un eccesso di oltre 1,5 km/h che duri 4 secondi.
      en: The examiner notes an excess of more than 1.5 km/h that lasts 4 seconds.
  - title: {it: Vale il limite più basso, en: The lowest limit holds}
    cite: RCF 3.7.6
    it: La velocità massima è la minore tra tutte quelle che si applicano al treno in quel punto. Deve lasciare lo spazio per fermarsi o rallentare dove richiesto. Dipende quindi dalla linea, dalla composizione e anche dal tempo di reazione di chi guida.
    en: The top speed is the least of all those that apply to the train at that point. It must leave room to stop or slow down where required. So it depends on the line, on the train's make-up and on the driver's reaction time too.
  - title: {it: Ogni treno ha i suoi limiti, en: Each train has its own limits}
    cite: RCF 3.7.25
    it: Massa, lunghezza, capacità frenante, carico, e il tipo e la posizione di locomotive e veicoli pongono vincoli alla marcia. Rispettarli evita che il treno si spezzi, svii o subisca sforzi eccessivi. Sulla stessa linea un merci non si guida come un'automotrice.
    en: Mass, length, braking power, load, and the kind and position of locomotives and vehicles all limit how a train may run. Keeping to those limits stops it from parting, derailing or being overstrained. On the same line, a freight train is not driven like a railcar.
  - title: {it: L'approccio a un rosso, en: Approaching a red}
    cite: RS art. 41
    rules: [approach-speed]
    sources: [excerpts]
    it: Dopo un avviso di via impedita si frena in modo da non superare i 30 km/h da circa 200 m prima del segnale. In discesa si va ancora più piano, secondo l'efficacia del freno. L'ultimo tratto, fatto piano, lascia il tempo di correggere una frenata calcolata male.
    en: After a warning of a stop, brake so as to be at 30 km/h or less from about 200 m before the signal. On a falling gradient go slower still, according to how well the brake works. Taking the last stretch slowly leaves time to correct a misjudged stop.
    guess:
      it: L'articolo è noto solo da una citazione pubblica, e le sue altre parti non sono applicate. I 30 km/h sono controllati da 170 m.
      en: The article is known only from a public quotation, and its other parts are not applied. The 30 km/h is checked from 170 m.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: zone, at: [66, 90]}
        - {draw: train, at: [24, 38]}
        - {draw: signal G, at: [12]}
        - {draw: signal R, at: [90]}
        - {draw: span, at: [12, 65], it: Frena, en: Brake}
        - {draw: span, at: [66, 90], it: "200 m: non oltre 30 km/h", en: "200 m: 30 km/h or less"}
  - title: {it: Un segnale non lascia dubbi, en: A signal leaves no doubt}
    cite: RCF 3.5.4
    it: Di ogni segnale si deve capire senza equivoci dove si trova, a quale binario comanda e che funzione ha. Dove i binari sono più d'uno, leggere il verde del vicino equivale a non vedere il proprio rosso.
    en: It must be plain where each signal is, which track it governs and what its job is. Where there are several tracks, reading the neighbour's green is as bad as missing your own red.
  - title: {it: Sapere dove cercare un segnale, en: Knowing where to look for a signal}
    cite: RCF 3.5.6
    it: Il macchinista deve conoscere in anticipo la posizione di ogni segnale, e la distanza minima da cui lo si vede. Solo chi aspetta un segnale si accorge che è spento, o che la nebbia lo nasconde.
    en: The driver must know beforehand where each signal stands, and the least distance from which it shows. Only someone who expects a signal notices that it is dark, or hidden by fog.
  - title: {it: Con poca visibilità, en: In poor visibility}
    cite: RCF 4.1.3
    rules: [fog-speed]
    it: "Se il maltempo o altro nasconde i segnali alla distanza consueta, si rallenta quanto serve per leggerli in tempo. L'articolo non dà una cifra: la sceglie il macchinista."
    en: "If weather or anything else hides the signals at their usual distance, slow down enough to read them in time. The article gives no figure: the driver chooses it."
    guess:
      it: Nella nebbia i segnali si leggono da 150 m. Senza codici in cabina vanno superati a non più di 70 km/h. Con i codici il gioco non impone un limite, ma l'articolo non fa questa eccezione.
      en: In fog, signals are read from 150 m. With no code in the cab they must be passed at 70 km/h or less. With a code the game sets no limit, though the article makes no such exception.
