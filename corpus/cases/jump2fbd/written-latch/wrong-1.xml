<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="" productName="plcert" productVersion="1" creationDateTime="1970-01-01T00:00:00"/>
  <contentHeader name="">
    <coordinateInfo>
      <fbd>
        <scaling x="0" y="0"/>
      </fbd>
      <ld>
        <scaling x="0" y="0"/>
      </ld>
      <sfc>
        <scaling x="0" y="0"/>
      </sfc>
    </coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="Main" pouType="program">
        <interface>
          <inputVars>
            <variable name="a">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="b">
              <type>
                <BOOL/>
              </type>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="x">
              <type>
                <BOOL/>
              </type>
            </variable>
          </outputVars>
          <localVars>
            <variable name="Y">
              <type>
                <INT/>
              </type>
              <initialValue>
                <simpleValue value="0"/>
              </initialValue>
            </variable>
          </localVars>
          <localVars constant="true">
            <variable name="Y_Off">
              <type>
                <INT/>
              </type>
              <initialValue>
                <simpleValue value="0"/>
              </initialValue>
            </variable>
            <variable name="Y_On">
              <type>
                <INT/>
              </type>
              <initialValue>
                <simpleValue value="1"/>
              </initialValue>
            </variable>
          </localVars>
        </interface>
        <body>
          <FBD>
            <inVariable localId="1" width="30" height="30">
              <position x="270" y="145"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>Y</expression>
            </inVariable>
            <inVariable localId="2" width="30" height="30">
              <position x="270" y="185"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>0</expression>
            </inVariable>
            <block localId="3" typeName="EQ" executionOrderId="1" width="90" height="100">
              <position x="330" y="120"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="1">
                      <position x="330" y="160"/>
                      <position x="300" y="160"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="2">
                      <position x="330" y="200"/>
                      <position x="300" y="200"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="90" y="40"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <inVariable localId="4" width="30" height="30">
              <position x="50" y="255"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>Y</expression>
            </inVariable>
            <inVariable localId="5" width="30" height="30">
              <position x="50" y="295"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>1</expression>
            </inVariable>
            <block localId="6" typeName="EQ" executionOrderId="2" width="90" height="100">
              <position x="110" y="230"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="4">
                      <position x="110" y="270"/>
                      <position x="80" y="270"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="5">
                      <position x="110" y="310"/>
                      <position x="80" y="310"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="90" y="40"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <comment localId="7" width="70" height="40">
              <position x="20" y="20"/>
              <content>
                <xhtml:p><![CDATA[Off]]></xhtml:p>
              </content>
            </comment>
            <inVariable localId="8" width="30" height="30">
              <position x="50" y="515"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>a</expression>
            </inVariable>
            <inVariable localId="9" width="30" height="30">
              <position x="50" y="555"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>b</expression>
            </inVariable>
            <block localId="10" typeName="AND" executionOrderId="3" width="90" height="100">
              <position x="110" y="490"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="8">
                      <position x="110" y="530"/>
                      <position x="80" y="530"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2" negated="true">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="9">
                      <position x="110" y="570"/>
                      <position x="80" y="570"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="90" y="40"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <inVariable localId="11" width="30" height="30">
              <position x="270" y="445"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>Y</expression>
            </inVariable>
            <inVariable localId="12" width="60" height="30">
              <position x="240" y="485"/>
              <connectionPointOut>
                <relPosition x="60" y="15"/>
              </connectionPointOut>
              <expression>Y_On</expression>
            </inVariable>
            <block localId="13" typeName="SEL" executionOrderId="4" width="90" height="140">
              <position x="330" y="380"/>
              <inputVariables>
                <variable formalParameter="G">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="10" formalParameter="OUT">
                      <position x="330" y="420"/>
                      <position x="220" y="420"/>
                      <position x="220" y="530"/>
                      <position x="200" y="530"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN0">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="11">
                      <position x="330" y="460"/>
                      <position x="300" y="460"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="120"/>
                    <connection refLocalId="12">
                      <position x="330" y="500"/>
                      <position x="300" y="500"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="90" y="40"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <comment localId="14" width="60" height="40">
              <position x="20" y="70"/>
              <content>
                <xhtml:p><![CDATA[On]]></xhtml:p>
              </content>
            </comment>
            <inVariable localId="15" width="30" height="30">
              <position x="50" y="365"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>b</expression>
            </inVariable>
            <inVariable localId="16" width="30" height="30">
              <position x="50" y="405"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>Y</expression>
            </inVariable>
            <inVariable localId="17" width="60" height="30">
              <position x="20" y="445"/>
              <connectionPointOut>
                <relPosition x="60" y="15"/>
              </connectionPointOut>
              <expression>Y_Off</expression>
            </inVariable>
            <block localId="18" typeName="SEL" executionOrderId="5" width="90" height="140">
              <position x="110" y="340"/>
              <inputVariables>
                <variable formalParameter="G">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="15">
                      <position x="110" y="380"/>
                      <position x="80" y="380"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN0">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="16">
                      <position x="110" y="420"/>
                      <position x="80" y="420"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="120"/>
                    <connection refLocalId="17">
                      <position x="110" y="460"/>
                      <position x="80" y="460"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="90" y="40"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <inVariable localId="19" width="30" height="30">
              <position x="270" y="295"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>Y</expression>
            </inVariable>
            <block localId="20" typeName="SEL" executionOrderId="6" width="90" height="140">
              <position x="330" y="230"/>
              <inputVariables>
                <variable formalParameter="G">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="6" formalParameter="OUT">
                      <position x="330" y="270"/>
                      <position x="200" y="270"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN0">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="19">
                      <position x="330" y="310"/>
                      <position x="300" y="310"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="120"/>
                    <connection refLocalId="18" formalParameter="OUT">
                      <position x="330" y="350"/>
                      <position x="220" y="350"/>
                      <position x="220" y="380"/>
                      <position x="200" y="380"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="90" y="40"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <block localId="21" typeName="SEL" executionOrderId="7" width="90" height="140">
              <position x="470" y="120"/>
              <inputVariables>
                <variable formalParameter="G">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="3" formalParameter="OUT">
                      <position x="470" y="160"/>
                      <position x="420" y="160"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN0">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="20" formalParameter="OUT">
                      <position x="470" y="200"/>
                      <position x="440" y="200"/>
                      <position x="440" y="270"/>
                      <position x="420" y="270"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="120"/>
                    <connection refLocalId="13" formalParameter="OUT">
                      <position x="470" y="240"/>
                      <position x="450" y="240"/>
                      <position x="450" y="420"/>
                      <position x="420" y="420"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="90" y="40"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="22" executionOrderId="8" width="30" height="30">
              <position x="590" y="145"/>
              <connectionPointIn>
                <relPosition x="0" y="15"/>
                <connection refLocalId="21" formalParameter="OUT">
                  <position x="590" y="160"/>
                  <position x="560" y="160"/>
                </connection>
              </connectionPointIn>
              <expression>Y</expression>
            </outVariable>
            <inVariable localId="23" width="30" height="30">
              <position x="50" y="655"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>Y</expression>
            </inVariable>
            <inVariable localId="24" width="60" height="30">
              <position x="20" y="695"/>
              <connectionPointOut>
                <relPosition x="60" y="15"/>
              </connectionPointOut>
              <expression>Y_On</expression>
            </inVariable>
            <block localId="25" typeName="EQ" executionOrderId="9" width="90" height="100">
              <position x="110" y="630"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="23">
                      <position x="110" y="670"/>
                      <position x="80" y="670"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="24">
                      <position x="110" y="710"/>
                      <position x="80" y="710"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="90" y="40"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="26" executionOrderId="10" width="30" height="30">
              <position x="230" y="655"/>
              <connectionPointIn>
                <relPosition x="0" y="15"/>
                <connection refLocalId="25" formalParameter="OUT">
                  <position x="230" y="670"/>
                  <position x="200" y="670"/>
                </connection>
              </connectionPointIn>
              <expression>x</expression>
            </outVariable>
          </FBD>
        </body>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations/>
  </instances>
  <addData>
    <data name="urn:plcert:dialect" handleUnknown="preserve">
      <Dialect name="iec"/>
    </data>
  </addData>
</project>
