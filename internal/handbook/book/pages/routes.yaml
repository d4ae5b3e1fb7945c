title: {it: Stazioni e itinerari, en: Stations and routes}
lead:
  it: In stazione i percorsi si incontrano. Queste norme dicono che cosa dev'essere vero prima che un segnale si apra, e fino a quando.
  en: In a station, paths meet. These rules say what must be true before a signal clears, and for how long.
see: [acei, overlap, shunting]
sections:
  - title: {it: Le località di servizio, en: Places of service}
    cite: RCF 1.2.19
    it: Nelle stazioni si fanno incroci, precedenze, fermate e manovre; hanno segnali di partenza, e si dicono posti di movimento se servono solo a regolare la circolazione. Le altre località sono i bivi, i posti di comunicazione tra i binari di una linea, e i posti di passaggio dal doppio al semplice binario.
    en: At stations, trains cross, overtake, call and shunt; they have starting signals, and one that serves only to regulate traffic is a posto di movimento. The other places are junctions (bivi), crossovers between a line's tracks, and the places where double track becomes single.
  - title: {it: I binari di una stazione, en: A station's tracks}
    cite: RCF 1.2.21
    it: I treni arrivano, partono e transitano sui binari di circolazione; gli altri sono secondari. I binari di corsa sono quelli di circolazione che continuano direttamente la linea. Più binari che confluiscono insieme formano un fascio.
    en: Trains arrive, leave and pass on running tracks (binari di circolazione); the rest are sidings (secondari). The through tracks (binari di corsa) are the running tracks that carry the line straight on. Several tracks that converge form a group (fascio).
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: track, at: [26, 74], row: 1}
        - {draw: link, at: [16, 26]}
        - {draw: link down, at: [74, 84]}
        - {draw: train, at: [40, 60], row: 1, it: Il treno lento aspetta, en: The slow train waits}
        - {draw: train, at: [2, 14]}
        - {draw: span, at: [26, 74], it: Binario di corsa, en: Through track}
  - title: {it: Il binario previsto, en: The booked track}
    cite: RCF 2.3.8
    rules: [wrong-track]
    it: "Ogni convoglio va mandato su un binario che possa accoglierlo e che sia previsto per lui. L'apparato non lo controlla: forma con la stessa sicurezza anche l'itinerario verso un binario troppo corto o senza marciapiede."
    en: "Each train must be sent to a track that can take it and is planned for it. The interlocking does not check this: it will just as safely set a route to a track that is too short or has no platform."
  - title: {it: Il collegamento di sicurezza, en: Interlocking}
    cite: RCF 1.4.3
    it: È un vincolo d'impianto tra un segnale e un ente, e agisce nei due sensi. Il segnale non si apre se l'ente non è disposto e assicurato. Finché serve al movimento, l'ente si può muovere solo dopo che l'autorizzazione è stata revocata, e che il convoglio ha ricevuto la revoca e può rispettarla.
    en: A collegamento di sicurezza is a built-in tie between a signal and a piece of equipment, and works both ways. The signal does not clear unless the equipment is set and secured. While the movement needs it, the equipment stays put until the authority is revoked, and the train has received that and can obey it.
  - title: {it: Tutti gli enti collegati, en: Everything interlocked}
    cite: RCF 3.7.10
    it: Ogni ente che interessa la marcia dei treni, in stazione o in linea, dev'essere collegato al segnalamento. Per questo un segnale a via libera risponde degli enti che protegge, senza che nessuno debba andare a guardare. Un PL di linea può però avere segnali propri.
    en: All equipment that bears on the running of trains, in stations or on the line, must be interlocked with the signalling. That is why a clear signal vouches for the equipment that it protects, with nobody having to go and look. A line crossing may have signals of its own, though.
  - title: {it: Predisporre un itinerario, en: Preparing a route}
    cite: RCF 3.7.14
    it: "Servono tre cose: deviatoi e altri enti disposti e assicurati, il percorso libero da veicoli, e nessuna manovra che possa interessarlo. Quando l'apparato è guasto, è questo l'elenco da ripassare."
    en: "Three things are needed: points and other equipment set and secured, the path clear of vehicles, and no shunting that could affect it. When the interlocking has failed, this is the list to go through."
  - title: {it: Manovrare un ente, en: Moving equipment}
    cite: RCF 3.1.5
    rules: [point-under-route]
    it: Un deviatoio o un altro ente si manovra solo se è libero, e se chi si avvicina è fermo o tanto lontano da poter essere trattenuto in caso di insuccesso. Poi resta assicurato finché il convoglio lo ha superato. Vale anche per la manovra a mano.
    en: A point or other equipment is moved only while it is clear, and while any approaching train is standing or far enough off to be held if the move fails. It then stays secured until the train has passed. That holds for working by hand too.
    guess:
      it: Un deviatoio è assicurato se è in un itinerario bloccato, tenuto dalla sua levetta o assicurato a mano.
      en: A point counts as secured in a locked route, under its own switch, or when secured by hand.
  - title: {it: Movimenti contemporanei, en: Simultaneous movements}
    cite: RCF 3.1.7
    it: In una località un treno può muoversi insieme a un altro treno, o a una manovra, se i loro binari sono indipendenti. L'indipendenza viene da come sono posati i binari, oppure dai collegamenti di sicurezza. Non viene dalla fiducia che l'altro si fermerà.
    en: Within one place, a train may move at the same time as another, or as a shunting movement, if their tracks are independent. Independence comes from the layout, or from the interlocking. It does not come from trusting the other to stop.
    guess:
      it: I movimenti contemporanei convergenti, che l'RCF ammette a certe condizioni, non sono simulati.
      en: Simultaneous converging movements, which the RCF allows on conditions, are not simulated.
