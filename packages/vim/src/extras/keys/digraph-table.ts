/** RFC 1345's mnemonics, and a few more that Vim knows. Each run is a hexadecimal code point, and the pairs from there on. */
const runs = `
0:NUSHSXEXETEQAKBLBSHTLFVTFFCRSOSIDLD1D2D3D4NKSYEBCNEMSBECFSGSRSUSSP 23:NbDO 40:At 5b:<(//)>'> 60:'!
7b:(!!!!)'?DTPAHOBHNHINNLSAESHSHJVSPDPURIS2S3DCP1P2TSCCMWSGEGSSGCSCCISTOCPMACNS!I a1:~!Ct a2:c|Pd a3:$$Cu
a4:oxYe a5:Y-BB a6:||SE':Co a9:cO-a<<NO ac:-,--Rg'm af:-=DG b0:~o+-2S b2:223S b3:33''MyPI b6:pp.M b7:~.',1S
b9:11-o>>141234?I bf:~?A! c0:A\`A'A> c2:A^A? c3:A~A: c4:A"AA c5:A@AEC,E! c8:E\`E'E> ca:E^E: cb:E"I! cc:I\`I'I>
ce:I^I: cf:I"D-N? d1:N~O! d2:O\`O'O> d4:O^O? d5:O~O:*X d7:/\\O/U! d9:U\`U'U> db:U^U:Y'TH de:Ipssa! e0:a\`a'a>
e2:a^a? e3:a~a: e4:a"aa e5:a@aec,e! e8:e\`e'e> ea:e^e: eb:e"i! ec:i\`i'i> ee:i^i:d-n? f1:n~o! f2:o\`o'o> f4:o^o?
f5:o~o:-:o/u! f9:u\`u'u> fb:u^u:y'thy:
ff:y"A-a-A(a(A;a;C'c'C>c>C.c.C<c<D<d<D/d/E-e-E(e(E.e.E;e;E<e<G>g>G(g(G.g.G,g,H>h>H/h/I?i?I-i-I(i(I;i;
130:I.i.IJijJ>j>K,k,kkL'l'L,l,L<l<L.l.L/l/N'n'N,n,N<n<'nNGngO-o-O(o(O"o"OEoeR'r'R,r,R<r<S's'S>s>S,s,S<
161:s<T,t,T<t<T/t/U?u?U-u-U(u(U0u0U"u"U;u;W>w>Y>y>Y:Z'z'Z.z.Z<z< 1a0:O9o9OIoi 1a6:yr 1af:U9u9 1b5:Z/z/ED
1cd:A<a<I<i<O<o<U<u< 1de:A1a1A7a7A3a3G/g/G<g<K<k<O;o;O1o1EZezj< 1f4:G'g' 2bf:;S 2c7:'< 2d8:'('.'0'; 2dd:'"
386:A% 388:E%Y%I% 38c:O% 38e:U%W%i3A*B*G*D*E*Z*Y*H*I*K*L*M*N*C*O*P*R*
3a3:S*T*U*F*X*Q*W*J*V*a%e%y%i%u3a*b*g*d*e*z*y*h*i*k*l*m*n*c*o*p*r**ss*t*u*f*x*q*w*j*v*o%u%w%
3d8:'G,GT3t3M3m3K3k3P3p3 3f4:'%j3 401:IOD%G%IEDSIIYIJ%LJNJTsKJ
40e:V%DZA=B=V=G=D=E=Z%Z=I=J=K=L=M=N=O=P=R=S=T=U=F=H=C=C%S%Sc="Y=%"JEJUJAa=b=v=g=d=e=z%z=i=j=k=l=m=n=o=
43f:p=r=s=t=u=f=h=c=c%s%sc='y=%'jejuja 451:iod%g%iedsiiyij%ljnjtskj 45e:v%dz 462:Y3y3 46a:O3o3 472:F3f3V3v3
480:C3c3 490:G3g3 5d0:A+B+G+D+H+W+Z+X+TjJ+K%K+L+M%M+N%N+S+E+P%P+ZjZJQ+R+ShT+ 60c:,+ 61b:;+ 61f:?+
621:H'aMaHwHahyHa+b+tmt+tkg+hkx+d+dkr+z+s+snc+ddtjzHe+i+ 640:++f+q+k+l+m+n+h+w+j+y+:+"+=+/+'+1+3+0+ 670:aS
67e:p+ 6a4:v+ 6af:gf 6f0:0a1a2a3a4a5a6a7a8a9a 1e02:B.b. 1e06:B_b_ 1e0a:D.d. 1e0e:D_d_D,d, 1e1e:F.f.G-g-H.h.
1e26:H:h:H,h, 1e30:K'k' 1e34:K_k_ 1e3a:L_l_ 1e3e:M'm'M.m. 1e44:N.n. 1e48:N_n_ 1e54:P'p'P.p.R.r. 1e5e:R_r_S.s.
1e6a:T.t. 1e6e:T_t_ 1e7c:V?v? 1e80:W! 1e80:W\`w! 1e81:w\`W'w'W:w:W.w. 1e8a:X.x.X:x:Y.y.Z>z> 1e94:Z_z_h_t:w0y0
1ea2:A2a2 1eba:E2e2E?e? 1ec8:I2i2 1ece:O2o2 1ee6:U2u2 1ef2:Y! 1ef2:Y\`y! 1ef3:y\` 1ef6:Y2y2Y?y?
1f00:;',';!,!?;?,!:?: 2002:1N1M3M4M6M 2009:1T1H 2010:-1 2013:-N-M-3!2=2'6'9.99'"6"9:99"/-/=oo 2025:..,.
2030:%0 2032:1'2'3'1"2"3"Ca<1>1:X 203e:'- 2044:/f 2070:0S
2074:4S5S6S7S8S9S+S-S=S(S)SnS0s1s2s3s4s5s6s7s8s9s+s-s=s(s)s 20a4:Li 20a7:Pt 20a9:W= 20ac:=e 20ac:Eu 20bd:=R
20bd:=P 2103:oC 2105:co 2109:oF 2116:N0PO 211e:Rx 2120:SM 2122:TM 2126:Om 212b:AO
2153:132315253545165618385878 2160:1R2R3R4R5R6R7R8R9RaRbRcR 2170:1r2r3r4r5r6r7r8r9rarbrcr 2190:<--!->-v<>UD
21d0:<= 21d2:=> 21d4:== 2200:FA 2202:dPTE 2205:/0DENB(- 220b:-) 220f:*P 2211:+Z-2-+ 2217:*-ObSbRT
221d:0(00-L-V 2225:PP 2227:ANOR(U)UInDI 222e:Io 2234:.::.:R:: 223c:?1 223e:CG 2243:?- 2245:?= 2248:?2 224c:=?
2253:HI 2260:!==3 2264:=<>= 226a:<**> 226e:!<!> 2282:(C)C 2286:(_)_ 2299:0.02 22a5:-T 22c5:.P 22ee::3.3
2302:Eh 2308:<7>77<7> 2310:NI 2312:(A 2315:TR 2320:IuIl 2329:<//> 2423:Vs 2440:1h3h2h4h 2446:1j2j3j4j
2488:1.2.3.4.5.6.7.8.9. 2500:hhHHvvVV3-3_3!3/4-4_4!4/drdRDrDRdldLDlLDuruRUrURuluLUlULvrvR 2520:Vr 2523:VRvlvL
2528:Vl 252b:VLdh 252f:dHDh 2533:DHuh 2537:uHUh 253b:UHvh 253f:vH 2542:Vh 254b:VH 2571:FDBD 2580:TB 2584:LB
2588:FB 258c:lB 2590:RB.S:S?S 25a0:fSOSRORrRFRYRHRZRKRXsB 25ac:SROr 25b2:UTuT 25b6:PRTr 25bc:DtdT 25c0:PLTl
25c6:DbDw 25ca:LZ0m 25ce:0o0M0L0R 25d8:SnIc 25e2:FdBd 2605:*2*1 261c:<H 261e:>H 263a:0u0USU 2640:Fm 2642:Ml
2660:cScHcDcC 2669:MdM8M2 266d:MbMxMX 2713:OK 2717:XX 2720:-X 3000:IS,_._+"+_*_;_0_
300a:<+>+<'>'<">"(")"=T=_(')'(I)I 301c:-?
3041:A5a5I5i5U5u5E5e5O5o5kagakigikugukegekogosazasizisuzusezesozotadatiditUtudutedetodonaninunenohaba
3071:pahibipihubupuhebepehobopomamimumemoyAyayUyuyOyorarirurerowAwawiwewon5vu 309b:"505*5+5
30a1:a6A6i6I6u6U6e6E6o6O6KaGaKiGiKuGuKeGeKoGoSaZaSiZiSuZuSeZeSoZoTaDaTiDiTUTuDuTeDeToDoNaNiNuNeNoHaBa
30d1:PaHiBiPiHuBuPuHeBePeHoBoPoMaMiMuMeMoYAYaYUYuYOYoRaRiRuReRoWAWaWiWeWoN6VuKAKEVaViVeVo.6-6*6+6
3105:b4p4m4f4d4t4n4l4g4k4h4j4q4x4zhchshr4z4c4s4a4o4e4 311e:aieiauouanenaNeNeri4u4iuv4nGgn
3220:1c2c3c4c5c6c7c8c9c fb00:fffifl fb05:ftst`;

/** Each pair with its code point. The first of several for one character is the usual one. */
export const standardDigraphs: readonly (readonly [pair: string, code: number])[] = runs
  .trim()
  .split(/\s/)
  .flatMap((run) => {
    const pairs = run.slice(run.indexOf(':') + 1).match(/../g) ?? [];
    return pairs.map((pair, index) => [pair, Number.parseInt(run, 16) + index] as const);
  });
