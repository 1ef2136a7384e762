import { toNumber, toText } from '../base/values.ts';
import type { OptionStore, OptionValue } from '../run/options.ts';

/** Vim's options: name, short name, and `+` for one that is on, `#` and a number, or `=` and a string with `%` escapes. */
const table = `
aleph:al#224 allowrevins:ari altkeymap:akm ambiwidth:ambw=single antialias:anti autochdir:acd autoshelldir:asd
arabic:arab arabicshape:arshape+ autoindent:ai autoread:ar autowrite:aw autowriteall:awa background:bg=light
backspace:bs=indent,eol,start backup:bk backupcopy:bkc=auto backupdir:bdir= backupext:bex=~ backupskip:bsk=
balloondelay:bdlay#600 ballooneval:beval balloonevalterm:bevalterm balloonexpr:bexpr= belloff:bo= binary:bin
bioskey:biosk bomb breakat:brk=%20%09!@*-+;:,./? breakindent:bri breakindentopt:briopt= browsedir:bsdir= bufhidden:bh=
buflisted:bl+ buftype:bt= casemap:cmp=internal,keepascii cdhome:cdh cdpath:cd=,, cedit=%06 charconvert:ccv=
cindent:cin cinkeys:cink=0{,0},0),0],:,0#,!^F,o,O,e cinoptions:cino= cinwords:cinw=if,else,while,do,for,switch
cinscopedecls:cinsd=public,protected,private clipboard:cb= cmdheight:ch#1 cmdwinheight:cwh#7 colorcolumn:cc=
columns:co#80 comments:com=s1:/*,mb:*,ex:*/,://,b:#,:%25,:XCOMM,n:>,fb:- commentstring:cms=/*%25s*/ compatible:cp
complete:cpt=.,w,b,u,t,i completefunc:cfu= completeopt:cot=menu,preview completepopup:cpp= completeslash:csl=
concealcursor:cocu= conceallevel:cole#0 confirm:cf conskey:consk copyindent:ci cpoptions:cpo=aABceFs
cryptmethod:cm=blowfish2 cscopepathcomp:cspc#0 cscopeprg:csprg=cscope cscopequickfix:csqf= cscoperelative:csre
cscopetag:cst cscopetagorder:csto#0 cscopeverbose:csverb cursorbind:crb cursorcolumn:cuc cursorline:cul
cursorlineopt:culopt=both debug= define:def=^%5Cs*#%5Cs*define delcombine:deco dictionary:dict= diff diffexpr:dex=
diffopt:dip=internal,filler,closeoff digraph:dg directory:dir= display:dy= eadirection:ead=both edcompatible:ed
emoji:emo+ encoding:enc=utf-8 endoffile:eof endofline:eol+ equalalways:ea+ equalprg:ep= errorbells:eb
errorfile:ef=errors.err errorformat:efm= esckeys:ek+ eventignore:ei= expandtab:et exrc:ex fileencoding:fenc=
fileencodings:fencs=ucs-bom,utf-8,default,latin1 fileformat:ff=unix fileformats:ffs=unix,dos fileignorecase:fic
filetype:ft= fillchars:fcs=vert:|,fold:-,eob:~,lastline:@ fixendofline:fixeol+ fkmap:fk foldclose:fcl=
foldcolumn:fdc#0 foldenable:fen+ foldexpr:fde=0 foldignore:fdi=# foldlevel:fdl#0 foldlevelstart:fdls#-1
foldmarker:fmr={{{,}}} foldmethod:fdm=manual foldminlines:fml#1 foldnestmax:fdn#20
foldopen:fdo=block,hor,mark,percent,quickfix,search,tag,undo foldtext:fdt=foldtext() formatexpr:fex=
formatlistpat:flp=^%5Cs*%5Cd%5C+[%5C]:.)}%5Ct%20]%5Cs* formatoptions:fo=tcq formatprg:fp= fsync:fs+ gdefault:gd
grepformat:gfm= grepprg:gp= guicursor:gcr= guifont:gfn= guifontset:gfs= guifontwide:gfw= guiheadroom:ghr#0
guiligatures:gli= guioptions:go= guipty guitablabel:gtl= guitabtooltip:gtt= helpfile:hf= helpheight:hh#20
helplang:hlg= hidden:hid highlight:hl= history:hi#50 hkmap:hk hkmapp:hkp hlsearch:hls icon iconstring= ignorecase:ic
imactivatefunc:imaf= imactivatekey:imak= imcmdline:imc imdisable:imd iminsert:imi#0 imsearch:ims#-1 imstatusfunc:imsf=
imstyle:imst#0 include:inc=^%5Cs*#%5Cs*include includeexpr:inex= incsearch:is indentexpr:inde=
indentkeys:indk=0{,0},0),0],:,0#,!^F,o,O,e infercase:inf insertmode:im isfname:isf=@,48-57,/,.,-,_,+,,,#,$,%25,~,=
isident:isi=@,48-57,_,192-255 iskeyword:isk=@,48-57,_,192-255 isprint:isp=@,161-255 joinspaces:js+ key= keymap:kmp=
keymodel:km= keyprotocol:kpc= keywordprg:kp=man langmap:lmap= langmenu:lm= langnoremap:lnr langremap:lrm+
laststatus:ls#1 lazyredraw:lz linebreak:lbr lines#24 linespace:lsp#0 lisp lispoptions:lop= lispwords:lw= list
listchars:lcs=eol:$ loadplugins:lpl+ luadll= macatsui magic+ makeef:mef= makeencoding:menc= makeprg:mp=make
matchpairs:mps=(:),{:},[:] matchtime:mat#5 maxcombine:mco#2 maxfuncdepth:mfd#100 maxmapdepth:mmd#1000 maxmem:mm#0
maxmempattern:mmp#1000 maxmemtot:mmt#0 menuitems:mis#25 mkspellmem:msm= modeline:ml modelineexpr:mle modelines:mls#5
modifiable:ma+ modified:mod more+ mouse= mousefocus:mousef mousehide:mh mousemodel:mousem=extend
mousemoveevent:mousemev mouseshape:mouses= mousetime:mouset#500 mzquantum:mzq#0 mzschemedll= mzschemegcdll=
nrformats:nf=bin,octal,hex number:nu numberwidth:nuw#4 omnifunc:ofu= opendevice:odev operatorfunc:opfunc=
osfiletype:oft= packpath:pp= paragraphs:para=IPLPPPQPP%20TPHPLIPpLpItpplpipbp paste pastetoggle:pt= patchexpr:pex=
patchmode:pm= path:pa= perldll= preserveindent:pi previewheight:pvh#12 previewpopup:pvp= previewwindow:pvw
printdevice:pdev= printencoding:penc= printexpr:pexpr= printfont:pfn=courier printheader:pheader=
printmbcharset:pmbcs= printmbfont:pmbfn= printoptions:popt= prompt+ pumheight:ph#0 pumwidth:pw#15 pythondll=
pythonhome= pythonthreedll= pythonthreehome= pyxversion:pyx#0 quickfixtextfunc:qftf= quoteescape:qe=%5C readonly:ro
redrawtime:rdt#2000 regexpengine:re#0 relativenumber:rnu remap+ renderoptions:rop= report#2 restorescreen:rs revins:ri
rightleft:rl rightleftcmd:rlc=search rubydll= ruler:ru rulerformat:ruf= runtimepath:rtp=$VIMRUNTIME scroll:scr#11
scrollbind:scb scrollfocus:scf scrolljump:sj#1 scrolloff:so#0 scrollopt:sbo=ver,jump sections:sect=SHNHH%20HUnhsh
secure selection:sel=inclusive selectmode:slm= sessionoptions:ssop= shell:sh=sh shellcmdflag:shcf=-c shellpipe:sp=
shellquote:shq= shellredir:srr= shellslash:ssl shelltemp:stmp+ shelltype:st#0 shellxescape:sxe= shellxquote:sxq=
shiftround:sr shiftwidth:sw#8 shortmess:shm=filnxtToOS shortname:sn showbreak:sbr= showcmd:sc showcmdloc:sloc=last
showfulltag:sft showmatch:sm showmode:smd+ showtabline:stal#1 sidescroll:ss#0 sidescrolloff:siso#0 signcolumn:scl=auto
smartcase:scs smartindent:si smarttab:sta smoothscroll:sms softtabstop:sts#0 spell spellcapcheck:spc= spellfile:spf=
spelllang:spl=en spelloptions:spo= spellsuggest:sps=best splitbelow:sb splitkeep:spk=cursor splitright:spr
startofline:sol+ statusline:stl= suffixes:su=.bak,~,.o,.h,.info,.swp,.obj suffixesadd:sua= swapfile:swf+
swapsync:sws=fsync switchbuf:swb= synmaxcol:smc#3000 syntax:syn= tabline:tal= tabpagemax:tpm#10 tabstop:ts#8
tagbsearch:tbs+ tagcase:tc=followic tagfunc:tfu= taglength:tl#0 tagrelative:tr+ tags:tag= tagstack:tgst+ tcldll=
term=builtin_gui termbidi:tbidi termencoding:tenc= termguicolors:tgc termwinkey:twk= termwinscroll:twsl#10000
termwinsize:tws= termwintype:twt= terse textauto:ta+ textmode:tx textwidth:tw#0 thesaurus:tsr= thesaurusfunc:tsrfu=
tildeop:top timeout:to+ timeoutlen:tm#1000 title titlelen#85 titleold= titlestring= toolbar:tb= toolbariconsize:tbis=
ttimeout ttimeoutlen:ttm#-1 ttybuiltin:tbi+ ttyfast:tf+ ttymouse:ttym=sgr ttyscroll:tsl#999 ttytype:tty=builtin_gui
undodir:udir=. undofile:udf undolevels:ul#1000 undoreload:ur#10000 updatecount:uc#200 updatetime:ut#4000
varsofttabstop:vsts= vartabstop:vts= verbose:vbs#0 verbosefile:vfile= viewdir:vdir=
viewoptions:vop=folds,options,cursor,curdir viminfo:vi= viminfofile:vif= virtualedit:ve= visualbell:vb warn+
weirdinvert:wiv whichwrap:ww=b,s wildchar:wc#9 wildcharm:wcm#0 wildignore:wig= wildignorecase:wic wildmenu:wmnu
wildmode:wim=full wildoptions:wop= winaltkeys:wak= wincolor:wcr= window:wi#23 winheight:wh#1 winfixheight:wfh
winfixwidth:wfw winminheight:wmh#1 winminwidth:wmw#1 winptydll= winwidth:wiw#20 wrap+ wrapmargin:wm#0 wrapscan:ws+
write+ writeany:wa writebackup:wb+ writedelay:wd#0 xtermcodes+ t_Co#256`;

let known: Map<string, [name: string, initial: OptionValue]> | undefined;

function optionNamed(written: string): [name: string, initial: OptionValue] | undefined {
  known ??= new Map(
    [...table.matchAll(/(\w+)(?::(\w+))?(\S?)(\S*)/g)].flatMap(([, name = '', short = name, sign, text = '']) => {
      const initial = sign === '=' ? decodeURIComponent(text) : sign === '#' ? Number(text) : sign === '+';
      return [name, short].map((key): [string, [string, OptionValue]] => [key, [name, initial]]);
    }),
  );
  return known.get(written) ?? (/^t_..$/.test(written) ? [written, ''] : undefined);
}

/** The full names of Vim's options. */
export const optionNames = (): string[] => table.match(/(?<=\s)[a-z]+/g) ?? [];

/** All of Vim's options, which only remember their values, in `values`. With `isOpen`, so does any other name. */
export function inertOptions(values = new Map<string, OptionValue>(), isOpen = false): OptionStore {
  const initial = (name: string): OptionValue | undefined => optionNamed(name)?.[1];
  const get = (name: string): OptionValue | undefined => values.get(name) ?? initial(name);
  return {
    isOpen,
    nameOf: (written) => optionNamed(written)?.[0] ?? (values.has(written) ? written : undefined),
    get,
    set(name, given) {
      const type = typeof (get(name) ?? given);
      const value = typeof given === 'boolean' ? Number(given) : typeof given === 'object' ? given.name : given;
      values.set(name, type === 'string' ? toText(value) : type === 'number' ? toNumber(value) : toNumber(value) !== 0);
    },
    initial,
    changed: () => [...values.keys()],
  };
}
