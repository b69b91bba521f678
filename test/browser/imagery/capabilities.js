// Synthetic capabilities. The WMTS has the Geoportal's names and three of its levels.

const MATRICES = [
  { level: 11, scale: 9449.423660714287, rows: [51, 532], columns: [49, 566] },
  { level: 12, scale: 4724.711830357143, rows: [103, 1065], columns: [98, 1132] },
  { level: 13, scale: 1889.8847321428573, rows: [258, 2663], columns: [246, 2830] },
];

const KEY_VALUE = `<ows:OperationsMetadata><ows:Operation name="GetTile"><ows:DCP><ows:HTTP>
  <ows:Get xlink:href="http://behind-a-proxy.invalid/wmts?"/></ows:HTTP></ows:DCP></ows:Operation></ows:OperationsMetadata>`;

export function wmtsCapabilities({ template, corner = '850000 100000' } = {}) {
  const limits = MATRICES.map(
    ({ level, rows, columns }) => `<TileMatrixLimits><TileMatrix>EPSG:2180:${level}</TileMatrix>
      <MinTileRow>${rows[0]}</MinTileRow><MaxTileRow>${rows[1]}</MaxTileRow>
      <MinTileCol>${columns[0]}</MinTileCol><MaxTileCol>${columns[1]}</MaxTileCol></TileMatrixLimits>`,
  );
  const matrices = MATRICES.map(
    ({ level, scale, rows, columns }) => `<TileMatrix><ows:Identifier>EPSG:2180:${level}</ows:Identifier>
      <ScaleDenominator>${scale}</ScaleDenominator><TopLeftCorner>${corner}</TopLeftCorner>
      <TileWidth>512</TileWidth><TileHeight>512</TileHeight>
      <MatrixWidth>${columns[1] + 1}</MatrixWidth><MatrixHeight>${rows[1] + 1}</MatrixHeight></TileMatrix>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
  <Capabilities version="1.0.0" xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink">
    <ows:ServiceProvider><ows:ProviderName>Synthetic tiles</ows:ProviderName></ows:ServiceProvider>
    ${template ? '' : KEY_VALUE}
    <Contents>
      <Layer>
        <ows:Title>Photographs</ows:Title><ows:Identifier>ORTOFOTOMAPA</ows:Identifier>
        <ows:WGS84BoundingBox><ows:LowerCorner>14 49</ows:LowerCorner><ows:UpperCorner>24 55</ows:UpperCorner></ows:WGS84BoundingBox>
        <Style isDefault="true"><ows:Identifier>default</ows:Identifier></Style><Format>image/jpeg</Format>
        <TileMatrixSetLink>
          <TileMatrixSet>EPSG:2180</TileMatrixSet><TileMatrixSetLimits>${limits.join('')}</TileMatrixSetLimits>
        </TileMatrixSetLink>
        ${template ? `<ResourceURL format="image/png" resourceType="tile" template="${template}"/>` : ''}
      </Layer>
      <TileMatrixSet>
        <ows:Identifier>EPSG:2180</ows:Identifier><ows:SupportedCRS>urn:ogc:def:crs:EPSG::2180</ows:SupportedCRS>
        ${matrices.join('')}
      </TileMatrixSet>
    </Contents>
  </Capabilities>`;
}

export const MARKUP = '<img src=x onerror="window.injected=1">';

export function wmsCapabilities(systems = ['EPSG:2178', 'EPSG:2180']) {
  const escaped = MARKUP.replace('<', '&lt;');
  return `<?xml version="1.0" encoding="UTF-8"?>
  <WMS_Capabilities version="1.3.0" xmlns="http://www.opengis.net/wms">
    <Service><Title>Powiat ${escaped}</Title></Service>
    <Capability>
      <Request><GetMap><Format>image/tiff</Format><Format>image/png</Format></GetMap></Request>
      <Layer>
        <Title>All</Title>${systems.map((crs) => `<CRS>${crs}</CRS>`).join('')}
        <Layer><Name>plots</Name><Title>Działki</Title></Layer>
        <Layer><Name>Raster</Name><Title>Photo ${escaped}</Title></Layer>
      </Layer>
    </Capability>
  </WMS_Capabilities>`;
}
