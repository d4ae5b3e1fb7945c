title: {it: I segnali luminosi, en: Colour-light signals}
lead:
  it: "Un treno non si ferma nello spazio che il macchinista vede. Per questo ogni restrizione gli viene detta due volte: prima da un avviso, poi dal segnale a cui comincia."
  en: "A train cannot stop in the distance its driver can see. So every restriction is given twice: first by a warning (avviso), then by the signal where it begins."
see: [other-signals, speed, authority]
picture:
  kind: landscape
  marks:
    - {draw: signal distant G/V day}
    - {draw: signal home R/G fog}
    - {draw: signal starting R night}
sections:
  - title: {it: Avviso e prima categoria, en: Distant and main signals}
    sources: [lecture]
    it: "Un segnale di prima categoria sta subito prima del punto che protegge, e può imporre l'arresto. Quello di protezione comanda l'ingresso in stazione, quello di partenza l'uscita. Il segnale di avviso non ferma mai il treno: anticipa l'aspetto del segnale seguente. Le due funzioni possono stare sullo stesso stante."
    en: "A main signal (segnale di prima categoria) stands just before the point it protects, and can order a stop. The home signal (protezione) admits trains to a station, and the starting signal (partenza) lets them out. A distant (avviso) never stops a train: it tells what the next signal shows. One post can do both jobs."
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: platform, at: [62, 80]}
        - {draw: train, at: [1, 12]}
        - {draw: signal V, at: [20], it: Avviso, en: Distant}
        - {draw: signal G, at: [50], it: Protezione, en: Home}
        - {draw: signal R, at: [88], it: Partenza, en: Starting}
        - {draw: span, at: [20, 50], it: "800–1.200 m, secondo velocità e pendenza", en: "800–1,200 m, by speed and gradient"}
  - title: {it: Che cosa c'è più avanti, en: What lies ahead}
    sources: [lecture, public]
    refs: [RS art. 41]
    it: "Gli aspetti si scrivono dall'alto in basso: R rosso, G giallo, V verde. La x indica luci che lampeggiano insieme, la y luci che si alternano."
    en: "Aspects are written from the top down: R for red, G for yellow (giallo), V for green (verde). An x marks lights that flash together, a y lights that alternate."
    guess:
      it: Il doppio giallo compare solo per la distanza, mai per un binario corto o ingombro. Un paraurti è avvisato come un segnale a via impedita.
      en: Two yellows show only for the distance, never for a short or occupied track. A buffer stop is announced like a signal at stop.
    picture:
      kind: legend
      marks:
        - {draw: signal home R, it: Via impedita. Fermati prima del segnale., en: "Stop (via impedita), short of the signal."}
        - {draw: signal home V, it: "Via libera, senza restrizioni avvisate.", en: "Clear (via libera), with no restriction announced."}
        - {draw: signal home G, it: Il prossimo segnale è a via impedita., en: The next signal is at stop.}
        - draw: signal home G/G
          it: Arresto a soli 350–600 m, oppure su binario corto o ingombro.
          en: A stop only 350–600 m on, or on a short or occupied track.
        - draw: signal home Gx
          it: Il prossimo è a via libera, ma precede a distanza ridotta un rosso o una deviata.
          en: The next is clear, but stands close before a red or a diverging route.
        - {draw: signal home G/V, it: Il prossimo si supera a 30 km/h., en: Pass the next at 30 km/h.}
        - {draw: signal home Gx/Vx, it: Il prossimo si supera a 60 km/h., en: Pass the next at 60 km/h.}
        - {draw: signal home Gy/Vy, it: Il prossimo si supera a 100 km/h., en: Pass the next at 100 km/h.}
  - title: {it: Il rosso in alto, en: A red on top}
    sources: [lecture, public]
    refs: [RCF 3.7.34]
    it: "Un rosso sopra luci gialle o verdi non ordina l'arresto: conferma che da qui l'itinerario è deviato. La velocità è quella avvisata dal segnale precedente, e va ricordata. Se non è stata avvisata la danno il rappel o il triangolo; senza un'indicazione maggiore, resta a 30 km/h. Le luci sotto il rosso si leggono come se fossero sole."
    en: "A red above yellow or green lights is no stop: it confirms that the route from here diverges. The speed is the one that the previous signal announced, so remember it. If none was announced, the rappel or the triangle gives it; with nothing that says more, keep to 30 km/h. Read the lights under the red as if they stood alone."
    guess:
      it: In arrivo la velocità della deviata vale fino alla fine dell'itinerario; in partenza, finché tutto il treno ha lasciato l'ultimo deviatoio. I 30 km/h in mancanza di indicazioni sono dedotti dal rappel spento e dal triangolo vuoto.
      en: A diverging speed holds to the end of an arrival, and on a departure until the whole train has left the last points. The 30 km/h when nothing gives a speed is inferred from the dark rappel and the blank triangle.
    picture:
      kind: legend
      marks:
        - {draw: signal home R/V, it: Deviata; più avanti nessuna restrizione., en: Diverging; no restriction beyond.}
        - {draw: signal home R/G, it: Deviata; il prossimo è a via impedita., en: Diverging; the next is at stop.}
        - draw: signal home R/G/G
          it: Deviata; arresto a distanza anormalmente ridotta.
          en: Diverging; a stop abnormally close.
        - draw: signal home R/Gx
          it: Deviata; il prossimo precede da vicino una restrizione.
          en: Diverging; the next stands close before a restriction.
        - {draw: signal home R/G/V, it: Deviata; il prossimo a 30 km/h., en: Diverging; the next at 30 km/h.}
        - {draw: signal home R/Gx/Vx, it: Deviata; il prossimo a 60 km/h., en: Diverging; the next at 60 km/h.}
        - {draw: signal home R/Gy/Vy, it: Deviata; il prossimo a 100 km/h., en: Diverging; the next at 100 km/h.}
        - {draw: signal home dark, it: "Spento o incompleto: vale come via impedita.", en: "Dark or incomplete: it counts as stop."}
