<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.unmask.feature" label="Unmask" version="@VERSION@" provider-name="Unmask">
  <description>
    Estimates how long components last from records that only say when a system failed.
    It includes Aalto, Apache Commons Compress, IO, Lang, Math and Numbers, fastexcel, Gson and picocli (Apache License
    2.0), FastCSV (MIT License), Stax2 API (BSD 2-Clause License) and JFreeChart (GNU LGPL 2.1 or later). Their notices
    are in the feature's folder "licenses".
  </description>
  <plugin id="org.unmask" version="@VERSION@" unpack="false"/>
</feature>
