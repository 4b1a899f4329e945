<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="pixel">
   <node id="1"><coordinates><x>0</x><y>0</y></coordinates></node>
   <node id="2"><coordinates><x>300</x><y>0</y></coordinates></node>
   <node id="3"><coordinates><x>300</x><y>400</y></coordinates></node>
  </nodes>
  <links>
   <link id="L1"><source>1</source><target>2</target><setupCost>7</setupCost></link>
   <link id="L2"><source>2</source><target>3</target><setupCost>8</setupCost></link>
   <link id="L3"><source>3</source><target>1</target><setupCost>9</setupCost></link>
  </links>
 </networkStructure>
 <demands>
  <demand id="D1"><source>1</source><target>3</target></demand>
 </demands>
</network>
