title: {it: La ripetizione a quattro codici, en: Four-code cab signalling}
lead:
  it: La Ripetizione Segnali Continua (RSC) legge nelle rotaie un codice che dice che cosa c'è più avanti. Lo riceve senza sosta, anche in curva e nella nebbia.
  en: Ripetizione Segnali Continua (RSC) reads from the rails a code that tells what lies ahead. It arrives continuously, even on a curve or in fog.
see: [rsc9, block-coded, scmt]
sections:
  - title: {it: I codici, en: The codes}
    sources: [lecture]
    it: La corrente a 50 Hz del circuito di binario viene interrotta 75, 120, 180 o 270 volte al minuto. Il numero dà il nome al codice, e più è alto meno è restrittivo.
    en: The track circuit's 50 Hz current is interrupted 75, 120, 180 or 270 times a minute. That number names the code, and the higher it is, the less it restricts.
    guess:
      it: Entro 1.350 m dal cambio di codice devi scendere a 115 km/h con il 180, a 60 con il 120 e a 50 con il 75. Se l'SCMT ha già un obiettivo da una boa, la sua curva sostituisce gli ultimi due.
      en: Within 1,350 m of the change you must be down to 115 km/h under 180, 60 under 120 and 50 under 75. When SCMT has a target from a balise, its curve replaces the last two.
    picture:
      kind: legend
      marks:
        - {draw: code 270, it: Via libera., en: Clear.}
        - draw: code 180
          it: "Preavviso: dopo il verde superato viene un aspetto restrittivo."
          en: "Early warning: a restrictive aspect follows the green just passed."
        - draw: code 120
          it: "Avviso di riduzione di velocità: quale, lo dice il segnale."
          en: Warning of a lower speed; the signal tells which.
        - {draw: code 75, it: Avviso di via impedita., en: The next signal is at stop.}
        - draw: code AC
          it: "Assenza codice: via impedita, o binario non codificato."
          en: "No code (assenza codice): stop, or uncoded track."
  - title: {it: Riconoscere, en: Acknowledging}
    sources: [public]
    refs: [RCF 3.7.34]
    rules: [not-acknowledged]
    it: "Verso un rosso i codici scendono da 270 a 180 a 75; verso una deviata, da 270 a 180 a 120. A ogni codice più restrittivo premi RIC entro 3 secondi, o interviene la frenatura d'emergenza. RIC dimostra che hai visto: frenare tocca ancora a te."
    en: "Towards a red the codes fall from 270 to 180 to 75; towards a diverging route, from 270 to 180 to 120. At each more restrictive code press RIC within 3 seconds, or the emergency brake applies. RIC shows that you have noticed: the braking is still yours to do."
    guess:
      it: L'RCF non parla di RIC né di PRE. L'esaminatore cita l'obbligo generale di rispettare il segnalamento.
      en: The RCF does not mention RIC or PRE. The examiner cites the general duty to obey the signalling.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: train, at: [3, 15]}
        - {draw: signal V, at: [24]}
        - {draw: signal G, at: [50]}
        - {draw: signal R, at: [76]}
        - {draw: code 270, at: [12], under: true}
        - {draw: code 180, at: [37], under: true}
        - {draw: code 75, at: [63], under: true}
        - {draw: code AC, at: [88], under: true}
  - title: {it: Quando il codice finisce, en: Where the code ends}
    sources: [public]
    refs: [RCF 3.7.34]
    rules: [not-prewarned]
    it: Per l'apparecchiatura un codice che sparisce può voler dire un rosso superato. Dove la perdita è prevista, la annunci prima con PRE (prericonoscimento) e poi la riconosci con RIC.
    en: To the equipment, a code that vanishes may mean a red has been passed. Where the loss is expected, you announce it beforehand with PRE (prericonoscimento), and then acknowledge it with RIC.
    guess:
      it: Le fonti danno solo il nome di PRE; il suo uso e i 12 secondi per cui vale sono ricostruiti. Itinerari deviati e binari tronchi non sono mai codificati, e un codice che salta un gradino frena il treno.
      en: The sources give only PRE's name; its use, and the 12 seconds for which it holds, are inferred. Diverging routes and terminal tracks never carry a code, and a code that skips a step brakes the train.
    picture:
      kind: legend
      marks:
        - draw: button PRE
          it: Poco prima del segnale oltre il quale il codice manca.
          en: Just before the signal beyond which there is no code.
        - {draw: button RIC, it: Subito dopo ogni cambio in senso restrittivo., en: Right after each change for the worse.}
