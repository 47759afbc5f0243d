<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.reproduce.papers">
    <paper id="buckley-1978" class="org.talweg.papers.Buckley1978"/>
    <paper id="lee-1992" class="org.talweg.papers.Lee1992"/>
    <paper id="qin-2007" class="org.talweg.papers.Qin2007"/>
    <paper id="al-naemi-2022" class="org.talweg.papers.AlNaemi2022"/>
    <paper id="al-bayati-2004" class="org.talweg.papers.AlBayati2004"/>
    <paper id="younis-2008" class="org.talweg.papers.Younis2008"/>
    <paper id="aljarjary-2024" class="org.talweg.papers.Aljarjary2024"/>
    <paper id="ismael-2013" class="org.talweg.papers.Ismael2013"/>
    <paper id="hassan-2013" class="org.talweg.papers.Hassan2013"/>
    <paper id="wu-2021" class="org.talweg.papers.Wu2021"/>
    <paper id="moghrabi-2018" class="org.talweg.papers.Moghrabi2018"/>
    <paper id="dehghani-2018" class="org.talweg.papers.Dehghani2018"/>
    <paper id="al-bayati-ali-undated" class="org.talweg.papers.AlBayatiAli"/>
    <paper id="al-bayati-qasim-2007" class="org.talweg.papers.AlBayatiQasim2007"/>
    <paper id="al-bayati-hassen-2001" class="org.talweg.papers.AlBayatiHassen2001"/>
    <paper id="al-bayati-sharif-2012" class="org.talweg.papers.AlBayatiSharif2012"/>
    <paper id="shanno-1978" class="org.talweg.papers.Shanno1978"/>
    <paper id="oren-1973" class="org.talweg.papers.Oren1973"/>
    <paper id="nocedal-1993" class="org.talweg.papers.Nocedal1993"/>
    <paper id="moghrabi-2002" class="org.talweg.papers.Moghrabi2002"/>
    <paper id="al-issa-2024" class="org.talweg.papers.AlIssa2024"/>
    <paper id="phua-1971" class="org.talweg.papers.Phua1971"/>
    <paper id="zhou-2015" class="org.talweg.papers.Zhou2015"/>
  </extension>
</plugin>
