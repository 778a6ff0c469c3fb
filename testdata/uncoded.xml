<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000ngm0 2200000   450 </leader>
    <controlfield tag="001">film-2</controlfield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Les écluses en hiver</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 DVD (52 min)</subfield><subfield code="c">coul.</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">book-3</controlfield>
    <datafield tag="181" ind1=" " ind2=" "><subfield code="c">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="182" ind1=" " ind2=" "><subfield code="c">n</subfield><subfield code="2">rdacontent</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Carnet d'un marinier</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol. (214 p.)</subfield></datafield>
  </record>
  <record>
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">story-1</controlfield>
    <datafield tag="099" ind1=" " ind2=" "><subfield code="t">LIVRE-LU</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Contes du halage</subfield></datafield>
    <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 coffret</subfield></datafield>
  </record>
</collection>
