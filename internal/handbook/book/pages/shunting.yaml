title: {it: Le manovre, en: Shunting}
lead:
  it: Una manovra sposta veicoli dentro una stazione. Va piano e a vista, perché il binario davanti può essere occupato.
  en: Shunting (manovra) moves vehicles within a station. It goes slowly and on sight, because the track ahead may be occupied.
see: [routes, authority, block-axle]
sections:
  - title: {it: L'istradamento, en: The shunting route}
    cite: RCF 1.4.8
    sources: [public]
    it: "Il percorso di una manovra si chiama istradamento; itinerario è solo quello di un treno. Le due parole non vanno scambiate, perché promettono cose diverse: su un istradamento possono esserci dei veicoli."
    en: "A shunting movement's path is an istradamento; only a train has an itinerario. Keep the words apart, for they promise different things: there may be vehicles on a shunting route."
    guess:
      it: La relazione non descrive i segnali bassi. Posizioni e istradamenti sono del gioco.
      en: The report does not describe dwarf signals. Their places and routes are the game's own.
    picture:
      kind: legend
      marks:
        - draw: signal dwarf R
          it: "Segnale basso orizzontale: fermata per le manovre."
          en: "Dwarf signal, level: shunting must stop."
        - {draw: signal dwarf V, it: "Verticale: libero passaggio.", en: "Upright: shunting may pass."}
  - title: {it: Si manovra solo quando serve, en: Shunt only when needed}
    cite: RCF 2.4.1
    it: Ciò che può muoversi come treno deve muoversi come treno, perché è meglio protetto. La manovra resta per cambiare binario entro un fascio, senza uscire dalla località, quando non c'è altro modo.
    en: Whatever can move as a train must move as a train, since that is better protected. Shunting is kept for going between tracks of one group, within one place, when there is no other way.
    guess:
      it: Il raccordo di Bottenicco è trattato come una località di servizio.
      en: The siding at Bottenicco is treated as a place of service.
  - title: {it: I tre limiti di una manovra, en: Three limits on shunting}
    cite: RCF 3.8.4
    it: Una manovra non va oltre la fine del suo istradamento e non supera i 30 km/h, o il limite più basso del posto. Si accosta agli altri veicoli con cautela, per non fare danni a loro, al carico o a chi è a bordo o vicino.
    en: A shunting movement stays within its route and keeps to 30 km/h, or any lower local limit. It closes up to other vehicles gently, so as not to harm them, their load, or anyone aboard or nearby.
  - title: {it: La manovra si annuncia prima, en: Announcing a shunt}
    cite: RCF 3.8.6
    it: "Chi comanda la manovra e chi la esegue devono conoscere il movimento prima che cominci. Lo stesso vale per ogni cambiamento: un segnale aperto non dice dove si va, né a fare che cosa."
    en: "Whoever directs the movement and whoever drives it must know it before it starts. The same goes for every change: a clear signal does not say where to go, or what for."
  - title: {it: Le manovre spinte, en: Propelling}
    cite: RCF 3.8.12
    it: Quando la cabina non è in testa, il macchinista non vede la via. Chi comanda la manovra la accompagna quindi da terra. Può stare sul veicolo di testa solo se da lì è in grado di frenare.
    en: When the cab is not leading, the driver cannot see the way. So the person directing the movement walks with it. They may ride on the leading vehicle only if they can apply the brake from there.
    guess:
      it: "Il manovratore non è simulato: chi spinge vede dall'estremità di testa."
      en: "The shunter is not simulated: a driver who propels sees from the leading end."
  - title: {it: Manovre al riparo dai treni, en: Shielding a shunt from trains}
    cite: RCF 3.8.15
    it: Una manovra sui binari di circolazione dev'essere protetta dai treni con i segnali. Non basta sapere che per orario non arriva nessuno.
    en: Shunting on running tracks must be protected from trains by the signals. Knowing that none is due is not enough.
  - title: {it: Il limite di manovra, en: The shunting limit}
    cite: RCF 3.8.16
    it: Verso la linea una manovra si ferma al punto che il segnale di protezione difende, indicato sul terreno da un apposito segnale. Lo spazio che rimane è il margine per un treno che arriva dalla linea.
    en: Towards the line, shunting stops at the spot that the home signal protects, which a sign marks on the ground. The space left over is the margin for a train coming off the line.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: track, at: [64, 96], row: 1}
        - {draw: link, at: [54, 64]}
        - {draw: buffer, at: [96], row: 1}
        - {draw: signal R, at: [14], it: Protezione, en: Home}
        - {draw: zone, at: [14, 32]}
        - {draw: board limit, at: [32], it: Limite, en: Limit}
        - {draw: train left, at: [70, 84]}
        - {draw: span, at: [32, 100], it: Qui si può manovrare, en: Shunting is allowed here}
  - title: {it: Manovrare oltre il limite, en: Shunting beyond the limit}
    cite: RCF 3.8.17
    rules: [shunt-past-limit]
    it: Se una manovra deve andare più in là, prima si interrompe la circolazione sul tratto di linea vicino. Lì il segnale di protezione non basta più a tenerla separata da un treno in arrivo.
    en: If a movement has to go further, traffic on the adjoining stretch of line is stopped first. Out there the home signal is no longer enough to keep it apart from an arriving train.
    guess:
      it: La tratta dev'essere inibita dal banco e accertata libera.
      en: The section must be inhibited from the desk, and known to be clear.
