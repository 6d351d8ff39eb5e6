# Used by `npm run package`, which builds dist/ first.
appId: org.nvsd.app
productName: NVSD
copyright: Free software under the MIT licence
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: assets/icons
# No update feed: the app never goes online.
publish: null

files:
  - package.json
  - dist/{main,preload,utility,worker}.cjs
  - dist/{utility,renderer,calculator}/**
  - assets/{examples,fonts,gene-sets}/**
  - assets/icons/{128x128,256x256}.png
  # Bundled already. It is a dependency for the sake of the library's types.
  - '!node_modules/zod/**'
  # Electron does not run on musl.
  - '!node_modules/@napi-rs/canvas-*-musl/**'
asarUnpack:
  - node_modules/@napi-rs/canvas-*/**
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: dist/licences/app.txt, to: THIRD-PARTY-LICENCES.txt }
npmRebuild: false
electronLanguages: [en, en-GB, en_GB, en-US]

# scripts/package.ts adds the one fuse that Electron 25, which the tests package, does not have.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: nvsd
    name: NVSD project
    description: NVSD project
    mimeType: application/x-nvsd
    role: Editor

win:
  icon: assets/icons/icon.ico
  target: [nsis, portable]
nsis:
  artifactName: ${productName}-${version}-setup-${arch}.${ext}
  # For the current user, without administrator rights.
  oneClick: true
  perMachine: false
  packElevateHelper: false
  differentialPackage: false
portable:
  artifactName: ${productName}-${version}-portable-${arch}.${ext}

mac:
  icon: assets/icons/icon.icns
  category: public.app-category.medical
  # For the processor of the Mac that builds it, since npm installs the canvas library for that one alone.
  target: [dmg]
  minimumSystemVersion: '13.0'
  # On the other systems these stand beside the executable already.
  extraResources:
    - { from: node_modules/electron/dist/LICENSE, to: LICENSE.electron.txt }
    - { from: node_modules/electron/dist/LICENSES.chromium.html, to: LICENSES.chromium.html }
dmg:
  writeUpdateInfo: false

linux:
  icon: assets/icons
  # `nvsd` is the command line.
  executableName: nvsd-app
  category: Science
  synopsis: Finds which measurements relate to an outcome
  maintainer: NVSD contributors
  syncDesktopName: true
  target: [tar.gz, AppImage]
# Built when named: it needs a homepage, from package.json or from a GitHub remote.
deb:
  packageName: nvsd-app
  packageCategory: science
