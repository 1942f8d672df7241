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
      <pou name="Base" pouType="functionBlock">
        <interface>
          <inputVars>
            <variable name="x">
              <type>
                <DINT/>
              </type>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="y">
              <type>
                <DINT/>
              </type>
            </variable>
          </outputVars>
        </interface>
        <body>
          <FBD>
            <inVariable localId="1" width="30" height="30">
              <position x="20" y="45"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>x</expression>
            </inVariable>
            <inVariable localId="2" width="30" height="30">
              <position x="20" y="85"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>2</expression>
            </inVariable>
            <block localId="3" typeName="MUL" executionOrderId="1" width="90" height="100">
              <position x="80" y="20"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="1">
                      <position x="80" y="60"/>
                      <position x="50" y="60"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="2">
                      <position x="80" y="100"/>
                      <position x="50" y="100"/>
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
            <outVariable localId="4" executionOrderId="2" width="30" height="30">
              <position x="200" y="45"/>
              <connectionPointIn>
                <relPosition x="0" y="15"/>
                <connection refLocalId="3" formalParameter="OUT">
                  <position x="200" y="60"/>
                  <position x="170" y="60"/>
                </connection>
              </connectionPointIn>
              <expression>y</expression>
            </outVariable>
          </FBD>
        </body>
      </pou>
      <pou name="Plus" pouType="functionBlock">
        <interface>
          <inputVars>
            <variable name="x">
              <type>
                <DINT/>
              </type>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="y">
              <type>
                <DINT/>
              </type>
            </variable>
          </outputVars>
        </interface>
        <body>
          <FBD>
            <inVariable localId="1" width="30" height="30">
              <position x="20" y="45"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>x</expression>
            </inVariable>
            <inVariable localId="2" width="30" height="30">
              <position x="20" y="85"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>2</expression>
            </inVariable>
            <block localId="3" typeName="MUL" executionOrderId="1" width="90" height="100">
              <position x="80" y="20"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="1">
                      <position x="80" y="60"/>
                      <position x="50" y="60"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="2">
                      <position x="80" y="100"/>
                      <position x="50" y="100"/>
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
              <position x="210" y="85"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>1</expression>
            </inVariable>
            <block localId="5" typeName="ADD" executionOrderId="2" width="90" height="100">
              <position x="270" y="20"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="3" formalParameter="OUT">
                      <position x="270" y="60"/>
                      <position x="170" y="60"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="4">
                      <position x="270" y="100"/>
                      <position x="240" y="100"/>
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
            <outVariable localId="6" executionOrderId="3" width="30" height="30">
              <position x="210" y="135"/>
              <connectionPointIn>
                <relPosition x="0" y="15"/>
                <connection refLocalId="3" formalParameter="OUT">
                  <position x="210" y="150"/>
                  <position x="190" y="150"/>
                  <position x="190" y="60"/>
                  <position x="170" y="60"/>
                </connection>
              </connectionPointIn>
              <expression>y</expression>
            </outVariable>
          </FBD>
        </body>
      </pou>
      <pou name="Times" pouType="functionBlock">
        <interface>
          <inputVars>
            <variable name="x">
              <type>
                <DINT/>
              </type>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="y">
              <type>
                <DINT/>
              </type>
            </variable>
          </outputVars>
        </interface>
        <body>
          <FBD>
            <inVariable localId="1" width="30" height="30">
              <position x="20" y="45"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>x</expression>
            </inVariable>
            <inVariable localId="2" width="30" height="30">
              <position x="20" y="85"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>2</expression>
            </inVariable>
            <block localId="3" typeName="MUL" executionOrderId="1" width="90" height="100">
              <position x="80" y="20"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="1">
                      <position x="80" y="60"/>
                      <position x="50" y="60"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="2">
                      <position x="80" y="100"/>
                      <position x="50" y="100"/>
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
              <position x="200" y="85"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>3</expression>
            </inVariable>
            <block localId="5" typeName="MUL" executionOrderId="2" width="90" height="100">
              <position x="260" y="20"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="3" formalParameter="OUT">
                      <position x="260" y="60"/>
                      <position x="170" y="60"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="4">
                      <position x="260" y="100"/>
                      <position x="230" y="100"/>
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
            <outVariable localId="6" executionOrderId="3" width="30" height="30">
              <position x="380" y="45"/>
              <connectionPointIn>
                <relPosition x="0" y="15"/>
                <connection refLocalId="5" formalParameter="OUT">
                  <position x="380" y="60"/>
                  <position x="350" y="60"/>
                </connection>
              </connectionPointIn>
              <expression>y</expression>
            </outVariable>
          </FBD>
        </body>
      </pou>
      <pou name="Main" pouType="program">
        <interface>
          <inputVars>
            <variable name="x">
              <type>
                <DINT/>
              </type>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="y">
              <type>
                <DINT/>
              </type>
            </variable>
          </outputVars>
        </interface>
        <body>
          <FBD>
            <inVariable localId="1" width="30" height="30">
              <position x="20" y="45"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>x</expression>
            </inVariable>
            <inVariable localId="2" width="30" height="30">
              <position x="20" y="85"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>2</expression>
            </inVariable>
            <block localId="3" typeName="MUL" executionOrderId="1" width="90" height="100">
              <position x="80" y="20"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="1">
                      <position x="80" y="60"/>
                      <position x="50" y="60"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="2">
                      <position x="80" y="100"/>
                      <position x="50" y="100"/>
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
              <position x="210" y="85"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>1</expression>
            </inVariable>
            <block localId="5" typeName="ADD" executionOrderId="2" width="90" height="100">
              <position x="270" y="20"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="3" formalParameter="OUT">
                      <position x="270" y="60"/>
                      <position x="170" y="60"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="4">
                      <position x="270" y="100"/>
                      <position x="240" y="100"/>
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
            <inVariable localId="6" width="30" height="30">
              <position x="210" y="205"/>
              <connectionPointOut>
                <relPosition x="30" y="15"/>
              </connectionPointOut>
              <expression>3</expression>
            </inVariable>
            <block localId="7" typeName="MUL" executionOrderId="3" width="90" height="100">
              <position x="270" y="140"/>
              <inputVariables>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="40"/>
                    <connection refLocalId="3" formalParameter="OUT">
                      <position x="270" y="180"/>
                      <position x="190" y="180"/>
                      <position x="190" y="60"/>
                      <position x="170" y="60"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="80"/>
                    <connection refLocalId="6">
                      <position x="270" y="220"/>
                      <position x="240" y="220"/>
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
            <outVariable localId="8" executionOrderId="4" width="30" height="30">
              <position x="390" y="165"/>
              <connectionPointIn>
                <relPosition x="0" y="15"/>
                <connection refLocalId="7" formalParameter="OUT">
                  <position x="390" y="180"/>
                  <position x="360" y="180"/>
                </connection>
              </connectionPointIn>
              <expression>y</expression>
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
