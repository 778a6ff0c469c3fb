<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1001</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">i </subfield><subfield code="b">xxxe  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="183" ind1=" " ind2="1"><subfield code="a">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Les écluses de novembre</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (212 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1002</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">i </subfield><subfield code="b">xxxe  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="183" ind1=" " ind2="1"><subfield code="a">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Un été à la filature</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (348 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1003</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">i </subfield><subfield code="b">xxxe  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="183" ind1=" " ind2="1"><subfield code="a">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Petite histoire des beffrois</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (176 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1004</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">i </subfield><subfield code="b">xxxe  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="183" ind1=" " ind2="1"><subfield code="a">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Le jardin du garde-barrière</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (264 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1005</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">i </subfield><subfield code="b">xxxe  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="183" ind1=" " ind2="1"><subfield code="a">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Cuisine des quatre canaux</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (128 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1006</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">i </subfield><subfield code="b">xxxe  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="183" ind1=" " ind2="1"><subfield code="a">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">La maison aux volets de cuivre</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (402 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1007</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">i </subfield><subfield code="b">xxxe  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="183" ind1=" " ind2="1"><subfield code="a">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Lettres d’un apiculteur</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (96 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1008</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">i </subfield><subfield code="b">xxxe  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="183" ind1=" " ind2="1"><subfield code="a">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Marées basses</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (188 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1009</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Carnet d’un marinier</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (154 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1010</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">La fille du cartographe</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (320 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1011</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Sous les toits de zinc</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (231 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1012</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Manuel du vélo d’occasion</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (112 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1013</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Trois hivers à Dunkerque</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (287 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1014</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Le dernier tramway</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (198 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1015</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Oiseaux des terrils</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (144 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1016</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Mémoires d’une tisserande</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (366 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1017</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Le goût de la chicorée</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (88 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1018</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">L’horloger distrait</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (205 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1019</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">ALBUM</subfield></datafield>
    <datafield tag="181" ind1=" " ind2=" "><subfield code="c">txt</subfield><subfield code="c">sti</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="182" ind1=" " ind2=" "><subfield code="c">n</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">La mouette et le phare</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (32 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1020</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">ALBUM</subfield></datafield>
    <datafield tag="181" ind1=" " ind2=" "><subfield code="c">txt</subfield><subfield code="c">sti</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="182" ind1=" " ind2=" "><subfield code="c">n</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Gaston range sa chambre</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (32 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1021</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">ALBUM</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="1"><subfield code="a">b </subfield><subfield code="b">xq2e  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="1"><subfield code="a">n</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Le géant de la braderie</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (48 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm0 2200000   450 </leader>
    <controlfield tag="001">1022</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">DVD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Le passeur de l’Escaut</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 DVD (94 min)</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm0 2200000   450 </leader>
    <controlfield tag="001">1023</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">DVD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Nuit blanche au dépôt</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 DVD (108 min)</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm0 2200000   450 </leader>
    <controlfield tag="001">1024</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">DVD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Les saisons du houblon</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 DVD (52 min)</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm0 2200000   450 </leader>
    <controlfield tag="001">1025</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">DVD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Un château de briques</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 DVD (121 min)</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm0 2200000   450 </leader>
    <controlfield tag="001">1026</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">DVD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Dimanche à la côte</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 DVD (87 min)</subfield></datafield>
  </record>
  <record>
    <leader>00000njm0 2200000   450 </leader>
    <controlfield tag="001">1027</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">CD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Fanfares du Nord</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 disque compact (58 min)</subfield></datafield>
  </record>
  <record>
    <leader>00000njm0 2200000   450 </leader>
    <controlfield tag="001">1028</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">CD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Chansons de halage</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 disque compact (44 min)</subfield></datafield>
  </record>
  <record>
    <leader>00000njm0 2200000   450 </leader>
    <controlfield tag="001">1029</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">CD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Carillons</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">2 disques compacts</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1030</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE-LU</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Contes du halage</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 coffret</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1031</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE-LU</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Le voyage de la péniche Odile</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 coffret</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1032</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE-LU</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Histoires pour la veillée</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 coffret</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1033</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE-LU</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">La sorcière du marais, lue par l’autrice</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 coffret</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1034</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">JEU</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">La course des péniches : jeu de plateau</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1035</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">JEU</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Mémo des oiseaux</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">1036</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">JEU</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Bâtisseurs de beffrois : jeu coopératif</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm0 2200000   450 </leader>
    <controlfield tag="001">1037</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">CD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Concert au kiosque</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 disque sonore</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm0 2200000   450 </leader>
    <controlfield tag="001">1038</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">CD</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Airs de ducasse</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 disque sonore</subfield></datafield>
  </record>
  <record>
    <leader>00000nem0 2200000   450 </leader>
    <controlfield tag="001">1039</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">CARTE</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Les canaux de Flandre</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 carte</subfield></datafield>
  </record>
  <record>
    <leader>00000ncm0 2200000   450 </leader>
    <controlfield tag="001">1040</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">PARTITION</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Six valses pour accordéon</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 partition (24 p.)</subfield></datafield>
  </record>
</collection>
