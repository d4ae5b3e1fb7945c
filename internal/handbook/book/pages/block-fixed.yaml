title: {it: Il blocco a correnti fisse, en: Track-circuit block}
lead:
  it: Il blocco tiene distanti i treni tra una stazione e l'altra. Nella forma più semplice, a dire se la tratta è libera sono le rotaie stesse.
  en: The block (blocco) keeps trains apart between stations. In its simplest form, the rails themselves tell whether the section is clear.
see: [block-axle, block-coded, routes]
sections:
  - title: {it: Il circuito di binario, en: The track circuit}
    sources: [lecture]
    it: "Una sorgente alimenta le due rotaie a un capo della sezione, e all'altro capo tiene eccitato un relè. Un asse mette le rotaie in corto circuito: il relè cade e il segnale va a via impedita. Lo stesso accade se manca la corrente o si rompe un filo, quindi un guasto ferma i treni invece di ingannarli."
    en: "A supply feeds the two rails at one end of the section, and holds up a relay at the other. An axle shorts the rails: the relay drops and the signal goes to stop. The same happens if the power fails or a wire breaks, so a failure stops trains instead of misleading them."
    picture:
      kind: circuits
      marks:
        - {draw: circuit free, it: "Libero: il relè è eccitato.", en: "Clear: the relay is up."}
        - {draw: circuit occupied, it: "Occupato: la corrente passa per l'asse.", en: "Occupied: the current goes through the axle."}
  - title: {it: Il blocco tra Udine e il Deposito, en: The block between Udine and the Deposito}
    cite: Relazione FUC 4.7.2
    it: La tratta è così breve che la copre un solo circuito, lo 010, di circa 120 m. Risulta occupata dall'ingresso del primo asse all'uscita dell'ultimo. Un cavo di relazione porta questo stato ai due apparati.
    en: "The section is so short that one circuit covers it: 010, about 120 m long. It shows occupied from when the first axle enters until the last one leaves. A cable carries that state to both interlockings."
  - title: {it: Le sezioni di blocco, en: Block sections}
    cite: RCF 3.7.20
    it: Ogni binario di linea è diviso in sezioni di blocco; la prima può comprendere l'ultimo itinerario della stazione. Più sezioni ci sono tra due stazioni, più treni possono seguirsi.
    en: Each track of the line is divided into block sections; the first may take in the station's last route. The more sections there are between two stations, the more trains can follow one another.
  - title: {it: Un treno alla volta, en: One train at a time}
    cite: RCF 3.7.21
    it: In una sezione di blocco può essere ammesso un solo treno, e gli impianti devono tenerne fuori ogni altro veicolo. È la regola che evita sia il tamponamento sia lo scontro. Cambia il modo di accertare che la sezione è libera, ma il principio è lo stesso per ogni blocco.
    en: Only one train may be let into a block section, and the equipment must keep every other vehicle out. This is the rule that prevents both rear-end and head-on collisions. Block systems differ in how they prove a section clear, but all share the principle.
