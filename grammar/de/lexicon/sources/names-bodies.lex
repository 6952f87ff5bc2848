# Organisations, brands and abbreviations. Model-labelled.

[NOUN Proper Human Gender=Fem Agr=SgF]
AfD AOK ARD BASF BBC Borussia BVG Caritas CDU CDU/CSU CIA Commerzbank CSU DB dpa EG Eintracht ESA EU EWG EZB FAZ FDP
Fifa FIFA FPÖ Gestapo Hamas Hisbollah IG IHK IRA KPD Lufthansa Nasa NASA Nato NATO NPD NSA NSDAP NZZ ÖBB OECD OPEC OSZE
ÖVP PDS PKK PLO RAF SA SBB SED SPD SPÖ SS Stasi SVP SZ taz Telekom Times Uefa UEFA Unesco UNESCO Uno UNO WHO WTO

[NOUN Proper Human Gender=Masc Agr=SgM]
ADAC ANC BGH BND BR BVB DAAD Dax DAX DFB DGB EuGH FC HSV IS IWF KGB MDR NDR ORF SC SV SWR TSV VfB VfL WDR

[NOUN Proper Human Gender=Neut Agr=SgN]
BKA DRK FBI IOC THW ZDF

[NOUN Proper Human Agr=SgF,Pl]
UN

[NOUN Proper Human Agr=Pl]
Beatles Taliban

[NOUN class=name Human]
Adidas Airbnb Airbus Aldi Amazon Amnesty Apple Arte Audi Benz Bertelsmann BMW Boeing Bosch Chevrolet Chrysler Citroën
CNN Coca-Cola Daimler Disney eBay Ebay Edeka Eon Facebook Ferrari Fiat Ford Google Greenpeace Hertha Hoechst Honda
Huawei Hyundai IBM Ikea Instagram Intel Juventus Karstadt Kaufhof Krupp Labour Lidl Mercedes Mercedes-Benz Microsoft
Mitsubishi Nestlé Netflix Nike Nintendo Nissan Nokia Novartis Opel PayPal Peugeot Philips Porsche Renault Reuters Rewe
RTL RWE Samsung SAP Schalke Shell Siemens Skoda Sony Spotify Starbucks Suhrkamp Suzuki Tchibo Tesla Thyssen TikTok
Toyota Twitter Uber Unicef UNICEF Verdi Vodafone Volkswagen Volvo VW Werder WhatsApp Wikipedia Yahoo Yamaha Youtube
YouTube Zalando Zeiss

[NOUN class=name Gender=Neut Agr=SgN]
Android Corona Covid Covid-19 Excel iOS iPhone Lego Linux Olympia Skype Windows

# Abbreviations that are spoken as letters keep their form: der Pkw, die Pkw, and also die Pkws.
[NOUN class=masculine,plural-s]
CEO DJ IC ICE IQ Kfz-Mechaniker Lkw LKW PC Pkw PKW USB-Stick
[NOUN Gender=Masc Agr=GenM,Pl]
ICE Lkw LKW PC Pkw PKW
[NOUN class=feminine,plural-s]
AG CD DVD EM FH GmbH KG KI LP NGO OP PIN TU WG WM
[NOUN class=feminine]
BWL DNA DNS EDV IT PR VWL
[NOUN Gender=Fem Agr=SgF,Pl]
AGB FAQ SMS
[NOUN class=neuter,plural-s]
EKG Kfz PDF TV WC WLAN
[NOUN class=neuter-fixed]
ABC Aids AIDS BAföG BGB BIP CO2 CO₂ DSL GPS HIV HTML StGB

[NOUN Measure Agr=AnyAgr]
% ‰ ° °C °F $ £ ¥ € CHF cl cm Ct. dB dm DM EL EUR Fr. g GB GBP GHz GW ha Hz KB kcal kg kHz km km/h km² kW kWh l m m/s m²
m³ MB mg MHz Mill. Mio Mio. ml mm Mrd Mrd. MW Pf. Pfd. PS qm Stk. t TB TL Tsd. USD

[NOUN Measure Time Agr=AnyAgr]
h min Min. Sek. Std.

[NOUN Time Agr=AnyAgr]
Di. Do. Fr. Jh. Jhd. Mi. Mo. Sa. So.

[NOUN Time Month Gender=Masc Agr=SgM]
Apr.>April Aug.>August Dez.>Dezember Feb.>Februar Febr.>Februar Jan.>Januar Jul.>Juli Nov.>November Okt.>Oktober
Sep.>September Sept.>September

[NOUN Title Human Agr=SgM,SgF]
Dipl.-Ing. Dr. Dr.-Ing. Fam. Fr. Frl. Hr. Hrn. Ing. Mag. Mr. Mrs. Ms. Prof.

[NOUN Agr=Sg]
§ Abb. Abs. Abschn. Abt. Anm. Art. Aufl. Az. Bd. Bhf. Bsp. Fa. Fig. Hbf. Hrsg. Jg. Kap. Kl. MwSt. Nr. Pkt. S. Str. Tab.
Tel. Ziff.

[NOUN Proper Agr=Sg]
a.D. Co. Corp. e.V. h.c. Inc. Jr. jun. Ltd. sen. Sr.

[ADJ class=invariable]
allg. amerik. dt. ehem. engl. europ. ev. evang. franz. frz. geb. gegr. gest. griech. hl. Hl. ital. kath. kgl. lat. med.
mtl. österr. röm. russ. sog. stellv. tägl. verh. wiss.

[NOUN class=masculine-fixed]
ÖPNV
