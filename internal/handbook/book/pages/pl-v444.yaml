title: {it: "V444: un lato per tipo", en: "V444: one of each"}
lead:
  it: Un PL vicino a una stazione è lontano dall'altra. Il V444 usa per ogni senso di marcia il comando più adatto.
  en: A crossing near one station is far from the other. The V444 uses the better command for each direction.
see: [pl-v301, pl-v308, crossings]
sections:
  - title: {it: I due comandi del V444, en: The V444's two commands}
    cite: Relazione FUC 4.6.4
    it: Per i treni che lasciano la stazione vicina le barriere si chiudono con l'itinerario di partenza, e le protegge il segnale di partenza. Quelli che arrivano dalla linea le chiudono con un pedale, e trovano i segnali del PL.
    en: For trains leaving the nearby station, the departure route closes the barriers and the starting signal protects them. Trains coming off the line close them by a pedal, and meet the crossing's own signals.
    guess:
      it: Quale lato abbia i segnali propri è stimato. La relazione li prevede in 4.6.4, mentre in 4.6.1 nomina quelli dell'ACEI.
      en: Which side has its own signals is a guess. The report provides them in 4.6.4, though 4.6.1 names the ACEI's.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: platform, at: [2, 14]}
        - {draw: signal R, at: [18], it: Partenza, en: Starting}
        - {draw: crossing, at: [40]}
        - {draw: signal V left, at: [56], under: true, it: Protezione di PL, en: Crossing signal}
        - {draw: train left, at: [74, 88]}
        - {draw: pedal, at: [91], under: true, it: Comando, en: Command}
  - title: {it: Il V444 visto dal banco, en: The V444 from the desk}
    cite: Relazione FUC 4.6.4.2
    refs: [Relazione FUC 4.6.2.2, Relazione FUC 4.6.3.2]
    it: "Dal lato del pedale si comporta come un V301, dal lato della stazione come un V308. Davanti a un'anormalità chiediti quindi da che parte viene il treno: da lì dipende quale segnale resterà a via impedita."
    en: "On the pedal's side it behaves as a V301, and on the station's side as a V308. So when something is wrong, ask which way the train is coming: that decides which signal will stay at stop."
