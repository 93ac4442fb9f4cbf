# Registers in Italian, German, French, Spanish and Portuguese. Case, accents and the order of words do not matter.

small_words: [di, del, della, dell, d, de, des, du, la, l, le, el, der, da, do]

# An English heading, and those that mean the same.
headings:
  id: [identificativo, Kennung, identifiant, identificador, identificación, identificação]
  tag: [sigla, Kennzeichen, repère, etiqueta]
  number: [numero, Nummer, lfd Nr]
  name: [nome, nom, nombre]
  source: [sorgente, sorgente di emissione, Quelle, Freisetzungsquelle, source de dégagement, fuente, fuente de escape,
           fonte, fonte de liberação, fonte de risco, fonte de libertação]
  description: [descrizione, Beschreibung, Bezeichnung, désignation, descripción, descrição]
  remarks: [osservazioni, Bemerkung, Bemerkungen, remarques, observaciones, observações]
  location: [ambiente, luogo, ubicazione, Ort, Bereich, Standort, Einbauort, emplacement, lieu, localisation, ubicación,
             emplazamiento, localização, área]
  room: [locale, Raum, local, sala]
  location type: [tipo di ambiente, aperto/chiuso, interno/esterno, innen/außen, Aufstellung, intérieur/extérieur,
                  type d'emplacement, interior/exterior, tipo de emplazamiento, tipo de local]
  type: [tipo, Typ, Art]
  equipment: [componente, apparecchiatura, Bauteil, équipement, equipo, equipamento]
  substance: [sostanza, sostanza infiammabile, Stoff, brennbarer Stoff, substance inflammable, produit, sustancia,
              sustancia inflamable, substância, substância inflamável]
  fluid: [fluido, fluide]
  grade: [grado, grado di emissione, Freisetzungsgrad, Grad der Freisetzung, degré de dégagement, grado de escape,
          grau de liberação, grau de libertação, grau de risco, grau da fonte de risco]
  state: [stato, stato fisico, fase, Zustand, Aggregatzustand, état, état physique, estado, estado físico]
  count: [quantità, Anzahl, quantité, cantidad, quantidade]
  pressure: [pressione, pressione di esercizio, Druck, Betriebsdruck, Überdruck, Betriebsüberdruck, pression,
             pression de service, presión, presión de operación, presión de servicio, pressão, pressão de operação]
  temperature: [temperatura, temperatura di esercizio, Temperatur, Betriebstemperatur, température,
                température de service, temperatura de operación, temperatura de servicio, temperatura de operação]
  ambient temperature: [temperatura ambiente, Umgebungstemperatur, température ambiante]
  hole area: [area del foro, sezione del foro, foro, Leckfläche, Leckquerschnitt, Lochfläche, section de fuite,
              surface de fuite, section de l'orifice, área del orificio, sección del orificio, área do furo]
  hole diameter: [diametro del foro, Leckdurchmesser, Lochdurchmesser, diamètre de fuite, diamètre de l'orifice,
                  diámetro del orificio, diâmetro do furo]
  discharge coefficient: [coefficiente di efflusso, Ausflusszahl, Ausflussziffer, coefficient de décharge,
                          coefficient de débit, coeficiente de descarga]
  release rate: [portata di emissione, Freisetzungsrate, Leckrate, taux de dégagement, débit de fuite, tasa de escape,
                 taxa de liberação, taxa de libertação]
  pool area: [area della pozza, Lachenfläche, surface de la nappe, área del charco, área da poça]
  elevation: [quota, cote, cota, elevación, elevação]
  length: [lunghezza, Länge, longueur, longitud, largo, comprimento]
  width: [larghezza, Breite, largeur, anchura, ancho, largura]
  height: [altezza, Höhe, hauteur, altura]
  opening width: [larghezza dell'apertura, Öffnungsbreite, lichte Breite, largeur de l'ouverture, ancho de la abertura,
                  anchura de la abertura, largura da abertura]
  opening height: [altezza dell'apertura, Öffnungshöhe, lichte Höhe, hauteur de l'ouverture, altura de la abertura]
  volume: [Volumen]
  room volume: [volume del locale, volume dell'ambiente, Raumvolumen, volume du local, volumen del local]
  ventilation: [ventilazione, tipo di ventilazione, Lüftung, Lüftungsart, type de ventilation, ventilación,
                tipo de ventilación, ventilação, tipo de ventilação]
  air flow: [portata d'aria, portata di ventilazione, Luftvolumenstrom, Luftmenge, débit d'air, caudal de aire,
             vazão de ar, caudal de ar]
  air changes: [ricambi d'aria, Luftwechsel, Luftwechselrate, Luftwechselzahl, renouvellement d'air,
                renouvellements d'air, renovaciones de aire, trocas de ar, renovações de ar]
  air velocity: [velocità dell'aria, Luftgeschwindigkeit, vitesse de l'air, velocidad del aire, velocidade do ar]
  availability: [disponibilità, disponibilità della ventilazione, Verfügbarkeit, Verfügbarkeit der Lüftung, disponibilité,
                 disponibilité de la ventilation, disponibilidad, disponibilidad de la ventilación, disponibilidade,
                 disponibilidade da ventilação]
  fan availability: [disponibilità del ventilatore, Verfügbarkeit des Ventilators, Ventilatorverfügbarkeit,
                     disponibilité du ventilateur, disponibilidad del ventilador, disponibilidade do ventilador]
  molar mass: [massa molare, peso molecolare, Molmasse, molare Masse, masse molaire, masa molar, peso molecular, massa molar]
  lfl: [LIE, LII, UEG, untere Explosionsgrenze, limite inferiore di esplodibilità, limite inférieure d'explosivité,
        límite inferior de explosividad, limite inferior de explosividade]
  ufl: [LSE, LSI, OEG, obere Explosionsgrenze]
  flash point: [temperatura di infiammabilità, punto di infiammabilità, Flammpunkt, point d'éclair, punto de inflamación,
                ponto de fulgor, ponto de inflamação]
  autoignition: [temperatura di accensione, temperatura di autoaccensione, Zündtemperatur, température d'auto-inflammation,
                 temperatura de autoignición, temperatura de autoignição]
  boiling point: [temperatura di ebollizione, Siedepunkt, point d'ébullition, punto de ebullición, ponto de ebulição]
  vapour pressure: [tensione di vapore, Dampfdruck, pression de vapeur, presión de vapor, pressão de vapor]
  composition: [composizione, Zusammensetzung, composición, composição]
  gas group: [gruppo gas, Explosionsgruppe, Gasgruppe, groupe de gaz, grupo de gas, grupo de gases]
  temperature class: [classe di temperatura, Temperaturklasse, classe de température, clase de temperatura]
  zone: [zona, tipo di zona, Ex-Zone]
  zone reason: [motivazione zona, Begründung Zone, justification zone, justificación zona, justificativa zona]
  extent: [estensione, Ausdehnung, étendue, extensión, extensão]
  from: [von, desde]
  to: [verso, nach, vers, hacia, para]
  marking: [marcatura, marcatura Ex, Kennzeichnung, Ex-Kennzeichnung, marquage, marquage Ex, marcado, marcado Ex,
            marcação, marcação Ex]
  protection: [modo di protezione, Zündschutzart, mode de protection, modo de protección, tipo de proteção]
  category: [categoria, Kategorie, Gerätekategorie, catégorie]

# A value, and the words that mean it. No single letter is here: S is "secondary" in one language and "yes" in the next.
words:
  continuous: [continuo, continua, grado continuo, kontinuierlich, dauernd, ständig, continu, degré continu]
  primary: [primo, primo grado, primario, primaria, primär, primaire, premier, premier degré]
  secondary: [secondo, secondo grado, secondario, secondaria, sekundär, secondaire, deuxième, deuxième degré, secundario,
              secundaria]
  outdoor: [aperto, all'aperto, esterno, außen, im Freien, extérieur, plein air, exterior, abierto, aire libre, externo,
            aberto]
  indoor: [chiuso, al chiuso, interno, innen, intérieur, interior, cerrado, fechado]
  natural: [naturale, natürlich, naturelle]
  artificial: [artificiale, forzata, technisch, mechanisch, künstlich, artificielle, mécanique, forcée, forzada, mecánica,
               forçada]
  none: [nessuna, assente, keine, aucune, ninguna, nenhuma]
  good: [buona, gut, bonne, muy buena, boa]
  fair: [adeguata, ausreichend, assez bonne, aceptable, satisfatória]
  poor: [scarsa, gering, schlecht, médiocre, pobre, mala]
  gas: [gassoso, vapore, gasförmig, Dampf, gaz, gazeux, vapeur, gaseoso, gás, gasoso]
  liquid: [liquido, flüssig, Flüssigkeit, liquide]
  liquefied: [liquefatto, gas liquefatto, verflüssigt, liquéfié, gaz liquéfié, licuado, gas licuado, liquefeito,
              gás liquefeito]
  pool: [pozza, Lache, nappe, flaque, charco, poça]
  high: [alto, alta, hoch, élevé, élevée]
  medium: [medio, media, mittel, moyen, moyenne]
  low: [basso, bassa, niedrig, faible, bajo, baja, baixo, baixa]
  flange: [flangia, Flansch, bride, brida]
  valve: [valvola, Ventil, vanne, válvula]
  relief-valve: [valvola di sicurezza, Sicherheitsventil, soupape, válvula de seguridad, válvula de segurança]
  pump: [pompa, Pumpe, pompe, bomba]
  compressor: [compressore, Verdichter, Kompressor, compresseur, compresor]
  vent: [sfiato, Entlüftung, évent, venteo, respiro]
  "0": [zona 0]
  "1": [zona 1]
  "2": [zona 2]
  non-hazardous: [non pericolosa, zona non pericolosa, keine Zone, hors zone, non dangereuse, no peligrosa, no clasificada,
                  não classificada]
  "yes": [sì, ja, oui, sim]
  "no": [nein, non, não]

# The library knows other names of substances. These differ from the English by one letter, so they look like typos.
substances: {Methan: methane, Ethan: ethane, Propan: propane, Butan: butane, Isobutan: isobutane, Pentan: pentane,
             Hexan: hexane, Ethylen: ethylene, Propylen: propylene, Acetylen: acetylene, Aceton: acetone}
