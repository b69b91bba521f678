import { execFileSync } from 'node:child_process';

/** Debian's python3-ezdxf is installed for this interpreter, whichever is first on the path. */
const PYTHON = '/usr/bin/python3';

const LIST_ENTITIES = `
import ezdxf, json, sys
from ezdxf.lldxf.encoding import decode_dxf_unicode

drawing = ezdxf.readfile(sys.argv[1])
xy = lambda point: [point[0], point[1]]

def describe(entity):
    kind, dxf = entity.dxftype(), entity.dxf
    common = dict(type=kind, layer=dxf.layer, colour=drawing.layers.get(dxf.layer).color)
    if kind == 'LINE':
        return dict(common, start=xy(dxf.start), end=xy(dxf.end))
    if kind == 'CIRCLE':
        return dict(common, centre=xy(entity.ocs().to_wcs(dxf.center)), radius=dxf.radius)
    if kind == 'ARC':
        return dict(common, centre=xy(entity.ocs().to_wcs(dxf.center)), radius=dxf.radius, start=xy(entity.start_point),
                    end=xy(entity.end_point), points=[xy(p) for p in entity.flattening(min(0.01, dxf.radius / 10))])
    if kind == 'LWPOLYLINE':
        parts = [p.flattening(1e-5) if p.dxftype() == 'ARC' else [p.dxf.start, p.dxf.end]
                 for p in entity.virtual_entities()]
        return dict(common, vertices=[list(v) for v in entity.get_points('xyb')],
                    points=[xy(p) for part in parts for p in part])
    if kind == 'TEXT':
        return dict(common, text=entity.plain_text(), at=xy(dxf.insert), rotation=dxf.rotation)
    if kind == 'MTEXT':
        # Escaped backslashes are set aside, so that what follows them is not taken for an escape.
        entity.text = '\\\\\\\\'.join(map(decode_dxf_unicode, entity.text.split('\\\\\\\\')))
        return dict(common, text=entity.plain_text(), at=xy(dxf.insert), rotation=entity.get_rotation())
    return common

json.dump([describe(entity) for entity in drawing.modelspace()], sys.stdout)
`;

function run(command, args, debianPackage) {
  try {
    const env = { ...process.env, PROJ_NETWORK: 'OFF', PYTHONIOENCODING: 'utf-8' };
    return execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, env, stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} (from Debian's ${debianPackage}) failed: ${error.stderr || error.message}`, {
      cause: error,
    });
  }
}

/** A GeoJSON or DXF file as GDAL sees it, as a GeoJSON object. `targetCrs` needs a file that has a system. */
export function readWithGdal(path, targetCrs) {
  const transform = targetCrs ? ['-t_srs', targetCrs] : [];
  return JSON.parse(run('ogr2ogr', ['-f', 'GeoJSON', ...transform, '/vsistdout/', path], 'gdal-bin'));
}

/** What `ogrinfo` says of a file's layer: its geometry, its count of features and its fields. */
export function layerSummary(path) {
  return run('ogrinfo', ['-so', '-al', path], 'gdal-bin');
}

/** Runs one of GDAL's raster programs, with its options as one text. */
export function gdal(program, options, ...paths) {
  return run(program, ['-q', ...options.split(' ').filter(Boolean), ...paths], 'gdal-bin');
}

/** The report of `ezdxf audit`, which exits 0 even on errors: look for "No errors found". */
export function auditDxf(path) {
  return run(PYTHON, ['-m', 'ezdxf', 'audit', path], 'python3-ezdxf');
}

/**
 * The entities of a DXF file as ezdxf sees them. Each has `type`, `layer` and its layer's `colour`, and by type:
 * LINE `start`, `end`; CIRCLE `centre`, `radius`; ARC all four, and `points` along it; LWPOLYLINE `vertices` as
 * `[x, y, bulge]`, and `points`; TEXT and MTEXT `text` as shown, `at`, `rotation`.
 */
export function readWithEzdxf(path) {
  return JSON.parse(run(PYTHON, ['-c', LIST_ENTITIES, path], 'python3-ezdxf'));
}
