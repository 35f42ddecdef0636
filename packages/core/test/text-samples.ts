/** A few sentences in each language, and the legacy code pages that it is saved in. */
export const SAMPLES = {
  German: [
    'Über die Brücke fährt täglich ein großer Zug. Die Gäste hören ihn spät am Abend und können früh weiterreisen.',
    'windows-1252',
    'macintosh',
    'cp850',
  ],
  French: [
    'Le garçon a déjà fermé la fenêtre de la bibliothèque. Après le dîner, il ira à la forêt avec son frère aîné.',
    'windows-1252',
    'macintosh',
    'cp850',
  ],
  Spanish: [
    '¿Dónde está la estación? El niño llegó después de la reunión y pidió un café con azúcar para su tía.',
    'windows-1252',
    'macintosh',
    'cp850',
  ],
  Portuguese: [
    'A população não recebeu informações sobre a previsão. Amanhã você verá três opções de ônibus até a praça.',
    'windows-1252',
    'cp850',
  ],
  Swedish: ['På våren åker vi över sjön till ön. Där är vädret ofta skönt och fåglarna är många.', 'windows-1252'],
  English: ['“It’s late,” she said – and it wasn’t cheap either: £40, or €47…', 'windows-1252'],
  Names: ['name,city\nAnn Smith,Leeds\nJosé Müller,Zürich\nBob Jones,York\nRenée Köhler,Bath', 'windows-1252'],
  Polish: [
    'Wczoraj wieczorem poszliśmy nad rzekę, żeby zobaczyć łódź dziadka. Była większa, niż pamiętałem, i ciągle pływała.',
    'windows-1250',
    'iso-8859-2',
    'cp852',
  ],
  Czech: [
    'Včera večer jsme šli k řece, protože děti chtěly vidět loď. Počasí bylo příjemné a můj přítel přinesl ještě čerstvý chléb, takže všichni byli šťastní.',
    'windows-1250',
    'iso-8859-2',
    'cp852',
  ],
  Hungarian: [
    'Az idő gyönyörű volt, ezért a gyerekek először az erdőbe mentek, és csak később tértek vissza a hűvös házba.',
    'windows-1250',
  ],
  Turkish: [
    'Dün akşam çocuklarla ırmağın kıyısına gittik. Hava çok sıcaktı ve arkadaşım bize soğuk bir içecek aldı.',
    'windows-1254',
  ],
  Russian: [
    'Сегодня утром на реке стояла тихая погода. Рыбаки оставили лодки на берегу и вернулись в деревню только вечером.',
    'windows-1251',
    'koi8-r',
    'cp866',
    'iso-8859-5',
  ],
  Greek: [
    'Σήμερα το πρωί ο καιρός ήταν ήσυχος στο ποτάμι. Οι ψαράδες άφησαν τις βάρκες στην όχθη και γύρισαν στο χωριό.',
    'windows-1253',
  ],
  Hebrew: [
    'הבוקר היה מזג האוויר שקט ליד הנהר. הדייגים השאירו את הסירות על החוף וחזרו אל הכפר רק בערב.',
    'windows-1255',
  ],
  Japanese: ['今朝は川の天気が静かでした。漁師たちはボートを岸に残して、夕方に村へ帰りました。', 'shift_jis', 'euc-jp'],
  Chinese: [
    '今天早上河边的天气很好。我们在这里等了一个小时，他们的船还没有回来，所以大家就一起走到了村子里。',
    'gb18030',
  ],
  Taiwanese: [
    '今天早上河邊的天氣很好。我們在這裡等了一個小時，他們的船還沒有回來，所以大家就一起走到了村子裡。',
    'big5',
  ],
  Korean: [
    '오늘 아침에는 강가의 날씨가 조용했습니다. 어부들은 배를 두고 저녁이 되어서야 마을로 돌아왔습니다.',
    'euc-kr',
  ],
};

/** Too short to be sure of, mostly. Each must read right or be refused. */
export const FRAGMENTS = [
  ...[
    'café',
    'Köln',
    'Søren Kjær',
    'São Paulo',
    'Muñoz',
    'crème brûlée',
    'Martínez',
    'página',
    '25 °C, 3 m³',
    'don’t',
    'è così',
  ],
  ...['Kovač', 'Dvořák', 'Wałęsa', 'Poznań', 'Erdős', 'Brăila', 'Šimić', 'Işık', 'Kęstutis', 'Bērziņš'],
  ...['Привет', 'Иван Петров', 'да', 'ИТОГО', 'Γειά σου', 'שלום', '東京', '山田太郎', 'ｶﾀｶﾅ', '北京', '서울'],
];
