// Written by tools/unicode_tables.cpp; do not edit. The data is from the Unicode
// Character Database, (c) Unicode, Inc.: https://www.unicode.org/license.txt

constexpr char kVersionText[] =
    R"(15.0)";

constexpr char kCategoryText[] =
    R"(L,Letter:`AYEYn@@I@C@DV@^@iMCKMDF@@@`CD@AAC@@E@@B@@@S@rA@jCGeD@e@A@Eh@fAZCCl@j@b@A@bB@@N)"
    R"(AFAIBA@O@@]\xAJ@W`@HAC@DUC@H@B@VXFJDW@EPi@y@u@B@Q@FINOCGAAAU@F@@BCB@O@LA@BMAI@GECAAU@F@A)"
    R"(@A@A^C@@RBOH@B@U@F@A@DB@Q@NAV@JGAAAU@F@A@DB@]A@BN@P@@EBB@CBA@@@ABABBBKU@s@G@B@V@OB@YBA@A)"
    R"(A]@CG@B@V@I@DB@^A@ANAPH@B@h@A@O@DBGBWEDQBW@H@@AFy@o@@AKFy@A@@@D@W@@@I@AH@AD@@TC_@@~@G@c@)"
    R"(ZDrBj@S@OECCB@BAFBCLK@Pe@@@D@Aj@@lI@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbAd@OOuAAEBkRAP@YDjAE)"
    R"(GFQLRMQML@BNs@b@@C@bAxAFDAa@@@DeAI^p@]ADJk@CYu@VHt@qA@|An@PGu@]LAIk@Yc@h@BIc@AHFj@ABh@C@)"
    R"(E@AB@D_E_AuGAEAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FsB@L@OLdB@C@AI@@BDE@@@@@@C@JACDDC@s@Az)"
    R"(rAdFECBAKe@@@D@Aw@F@OVHF@F@F@F@F@F@F@FoA@tMAi@DDACuAEB@yA@CDj@@}AP_@o@O_O_mE_AlsTbAm@AlG)"
    R"(BOIASn@O^AeAp@HAfBA_ADA@@@DWO@B@C@V\s@Mq@}@EB@@AJ[IVX\Fn@[@OD@IID@h@VB@GSVB@Bq@@@BAADA@@)"
    R"(@WBAJFBKEAEAEHF@F@j@@MErB\c|IKVCp@cgGmJAiBe@FKDD@@I@L@D@@@A@A@kB`@jJQ_AAu@g@KsBD@fCc@YEY)"
    R"(JxABEAEAEABb@K@Y@R@A@NAMa@zBdK\Bp@n@_@LS@GEe@I]Ac@CGo@}CQc@Cc@Cg@Gs@KJ@N@F@A@J@N@F@AbAvH)"
    R"(HUIGWE@i@@HdAEA@@k@@AB@AVIVH^`AR@AIUIYeAw@EA_A@NC@B@\i@\B\b@G@[Zu@IUIRLQmBhAv@r@Lr@Lc@{I)"
    R"(i@EAmA\I@GUi@Qm@TZVKt@x@AA@Ll@_@XYc@\@A@Gb@B@Ko@MCT@@@b@Q@XRA~@F@@@C@N@IFn@e@GAAAU@F@A@D)"
    R"(B@Q@KD}Ct@QCSB]o@SA@@wDn@h@Cc@o@S@z@j@L@fAZd@FxDk@sB_A^GA@AG@A@WN@@@}AGAf@O@@@[@Ig@F@T@J)"
    R"(m@R@QhAfGH@d@P@p@]oBF@A@e@T@XE@A@_@M@fIRN@@L@a@{B@nAy[eFcEkqA`BNo`@PEx|BfQxlGxPF^PnAP]Qo)"
    R"(@OC^TDRoT_A_CjAD@aAL_AA@@[w~DGue@i@HfvGC@F@A@bHN@\BA@MCGkKcgAjBDLBHFIezDtA@fA@AA@AAAC@K@)"
    R"(@@F@`A@CAG@F@[@C@D@@BF@sIAX@X@^@X@^@X@^@X@^@X@Gsx@^EEdG}@qCl@IFO@`I]Qk@cN[sVF@C@A@N@dEz@)"
    R"(cAF@sd@C@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@PciC_vh@_@y`CE}EA)"
    R"(asDMphF~_B}Oan@jyCD_bC;LC,Cased_Letter:`AYEYy@@IV@^@bE@CCoE@Z_ECAABB@@E@@B@@@S@rA@jCGeD@)"
    R"(e@Hh@vwAe@@@D@Aj@AB_TuAAEacAHFj@AB_Ak@~@L@a@dBuGAEAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FdG)"
    R"(@C@AI@@BDE@@@@@@C@EC@ACDDC@s@AzrA{BAfBECBAKe@@@D@qg]m@Q[eCmA@VBC@z@DA@@@DZAB@tXj@DHFoA_y)"
    R"(RFKDh_@YEYdd@oA_Bc@Cc@sBJ@N@F@A@J@N@F@Abu@r@Lr@l|A_A_jT_A_kXtA@fA@AA@AAAC@K@@@F@`A@CAG@F)"
    R"(@[@C@D@@BF@sIAX@X@^@X@^@X@^@X@^@X@Gsx@I@SEEtmAcA;M,Mark,Combining_Mark:_WoBrGFfGl@@@@A@A)"
    R"(@@gAJo@TO@dBFAEAA@Cb@@]ZzAJy@HH@WC@H@B@Dj@B{@Gi@W@`@u@B@Q@FIA\Bw@@@FAAABH@IAY@ABw@@@DCAA)"
    R"(BB@]AB@JBw@@@G@B@BSAUE@Bw@@@FAAABFBIA]@z@DBB@CH@g@Dv@@@F@B@CFAJA\Bw@@@F@B@CFAJAN@KCv@A@F)"
    R"(@B@CH@IA\BeA@CE@@@GQA|@@AFKGaB@AHJFhAAZ@@@@@CAp@S@ADJ@c@H@cBSVCCB@BAFBCLK@@IC~TBq\C[B\A])"
    R"(A_A_@H@l@B@@tBAa@@uBKCKzEDx@I@\A@o@^p@Dn@Pe@HKB]Lw@Mo@SwCB@TC@E@ABeE_AoU`@}~ABlC@_B_@iPE)"
    R"(hBAsm\C@I_@AoAAoG@B@C@VDC@rAAq@QYQL@e@GXLk@Cn@Mc@@bAMK@GAl@Bq@@@BAADA@@h@DDAkFG@AoxR@`VO)"
    R"(OOl]@aF@tCDes@B@ADCg@BC@dDA|PCbKAoABeAJp@CyBBt@Nh@@AAICl@JF@|@Bc@MOAk@@KBo@MGC@A{AKE@A@|)"
    R"(CKTCv@A@FAAABH@IAAFBD_EQV@pASjFFAHZAqAPiBLdBN_GNtFE@AAC@@@AlCFAFB@[Ig@F@CG@HJm@OtKG@GqAU)"
    R"(@MyBEB@@A@F@@aAD@A@DzICHA@@o@FBD|fD@ENysLDz@Fw_@@@v@FCpA@JAjdRA`rCm@AV}ODBEGGAF]CsCBz|@v)"
    R"(@Cq@G@M@UD@Noi@F@PAF@A@DcB@_DFvJ@|@C{NC_^FlBFt|dWoF;N,Number:o@IwBAD@AB`l@IeCIeEI{KIuBIC)"
    R"(EkBIuBIuBIAEmBLrBIGFfBIgBFFRlBI_BIuBIeASkGIeAInUSpZBnFIEIUIkHI_CJdDIEIuDIuAIeCIEIu_@@BEE)"
    R"(IeEr@ADuU{@mAUuR]hj@@hW@XHMBvICiCI]G@N_@If@N_z[I{DI_IEyCIe@IeEIUIuAIuKIuwSIlNl@Kx@PAtIZc)"
    R"(@C\@G@eCDiEIm\GXFf@HjADUE_DAAOAm@_AHs@A]BjADgBGWGh@FiIEo@IeH^}CIi@CoBFeC]_CI{@IoCIFSzFIu)"
    R"(IIuBIuJIeBIeBKcLR|AIuV\bFIeAIeLIeBTj`@nBpnPIuAIeCI@F}WVh`XSKSkBXta@q@_iAIeLIuNIl]H_CIvWz)"
    R"(@@B@CkAl@@Na]LbvAI;P,Punctuation,punct:`@B@E@CIABAYB@@Z@@@b@@D@B@IAB@B@}T@G@qMEh@Ar@@@@A)"
    R"(@A@k@ASA@AL@@BiACeB@j@MhFBu@N^@dGAI@kC@wB@xB@eK@K@nJ@yA@IAgDN@@d@CfA@iADCAnBEjD@cRHvC@lR)"
    R"(@k@AmABfAA|CB@Bd@JxHAwEA_CF@EkDF[A|BCz@D}@A_AGJ@{XWGS@L@K]AMAxRC\A|`@MnAA^IrKU~@C_@AzVC@)"
    R"(AoB@nCn@@_@AKbLBCIAKO@K@aB@yA@a_\AlGBbB@I@rBE{JCuAAg@B@@p@An@@`BLOA{BC}BAOAxF@qiSAoEIUb@)"
    R"(@M@@C@@AtCB@E@CIABAYB@@Z@@@@FyKB{S@o@@}K@fV@fE@^@oGHe@@oBFaAFxACoW@fDDk@C|DFlBA@C}BCo@An)"
    R"(ACC@L@@BwAEjB@`LDIA@@gB@yFVhBB[LkA@aCB{F@gGBzC@{AGrAB@D|AIvHDi@AdSAiALnD@ob@D{zAAzrMAdC@)"
    R"(`ADG@qYCfI@{dR@fnFDquBA;S,Symbol:c@@E@OB^@@@Z@@@b@D@AA@@CA@B@]@^@iMCKMDF@@@PtB@MAoB@jC@i)"
    R"(GBuBBA@AAmE@I@RAvF@FAgC@hJAEAtF@}B@aCGcC@nE@h@@dE@`EBN@@BAES@@@@@dCG@E@ADCdEAoVIrU@lJ@cJ)"
    R"(@|Ca@`JIHH_a@@@BJBLBLBLAdA@L@f@BLBR`@~@A@C@AI@@BDE@@@@@@C@JACDDC@@y@ACwJC\A{FXJpAmAUgRk@)"
    R"(p@A^IrKU~@C_@AuJA_@@hBdFEdJAm@Y@xAKuEYKG@LAK@TAEAzAArFACI_@c@[^J]G@N_@If@N_I_mE_AosTv@xP)"
    R"(VHAfBA|CCIC|PB`F@MA||R@gCP|JO~B@k@CaB@@BA@yC@E@OB^@@@Z@@@`CF@FLAxHHx@PAB@LB@n@l@yr@AnQ@u)"
    R"(bB@tcA\iyQCD@uiS@rtCsB{@uFIf@A{@DBUAF]C|@TaAB@yDvAiZ@X@^@X@^@X@^@X@^@X@{@_Ov@Cq@G@M@Agu@)"
    R"(@nL@klA@B@|B@`MAmGk@CcBKNAN@N@d@V`Dw@\Lk@CHFAMEyCw]CPBLBvBC~AEKC@NKCw@GIEg@G]AAmAsIKMALB)"
    R"(HFm@@FGMCHFHFrC@v@;Z,Separator:_@@~B@~mD@~jAJ\AD@n@@_|B@;C,Other:?_@~A`@L@iUAECF@@@S@lK@)"
    R"(e@Aq@AB@v@GZCEPU@_E@o@Az@AdBMz@Ap@AN@[A@@JD^HiA@`D@GAAAU@F@@BCAHAAACG@CA@DAXAB@ECAAU@F@A)"
    R"(@A@AA@@DCAABB@FC@@FPIB@H@B@U@F@A@DAI@B@BA@NCAKFF@B@GAAAU@F@A@DAHAAABFBCA@DAQIA@EBB@CBA@@)"
    R"(@ABABBBKCDBB@CA@E@MTDL@B@V@OAH@B@CFA@BA@ACAIFU@B@V@I@DAH@B@CFAEA@CAI@BKL@B@r@@B@ECOAY@B@)"
    R"(QBW@H@@AFB@CE@@@GEIABKy@C\d@A@@@D@W@@@VAD@@@F@IAC_@gA@c@Cf@@c@@N@Ld@eE@@D@AxJ@CAF@@@CAh@)"
    R"(@CA`@@CAF@@@CAN@x@@CAbAA_@BYEuAAEA|SBxAFUHWHSKL@B@AK}AAIEIEM@JExAFj@DeAI^@KCKC@Bi@ADJk@C)"
    R"(YEJB}@A`A@\AJEIEMA^p@lABn@@sBG{@BNB{@Fj@AJGj@DuOAEAe@AEAG@@@@@@@^At@@N@MAE@RAB@H@JDYDp@O)"
    R"(AAZ@LB`@N`@NkCCvSXJTsw@A_@@|IDl@@@D@Aw@FAMWHF@F@F@F@F@F@F@F@}Ba@Y@xAKuEYKC_A@uAAfBDj@@}A)"
    R"(@sAKn@@lr[Bv@H{ISwDGjEDA@@@DWz@BIEw@GeAGKEsBJ]BmA@JC`@@v@HMAIAfBW[IEAEAEHF@F@{@C}BAIEc|I)"
    R"(KVCp@cgGmJAiBe@FKDDY@D@@@A@A@|BO|LAu@F@_@i@Er@@R@CCD@fCC}DBEAEAEABBF@FLAAK@Y@R@A@NAMa@zB)"
    R"(DBCl@BwA@LB@n@m@aC\Bp@N[Cc@H]Dj@D]@d@CMi@}CAIEc@Cc@Cg@Gs@JK@N@F@A@J@N@F@AbAvHHUIGWE@i@@H)"
    R"(dAEA@@k@@AB@AV@gAGHo@R@AD`@BZD@_Aw@CSAq@@ADG@B@\ABCIFHF_A_@f@CKHu@B\AZDYFCKFoAhAv@r@Lr@F)"
    R"(m@GIeH^@i@@BAAjAj@Gi@UYe@[SVHmACc@H}@@DLXFIEt@@QGf@H_B@SJQ@n@}@F@@@C@N@JEz@DIEC@GAAAU@F@)"
    R"(A@D@IAAABA@E@DFAFBDjC{A@D]gAGIeDu@Ae@a@dAJIELRy@EIu@ZANCVxD{@cBrAKGA@AG@A@]@AAKHIeAGAm@A)"
    R"(JZgAGrALhAFIuFH@l@@MI\B_@AU@MhAF@A@k@B@@A@HGIEE@A@d@@A@EFIuHXFP@h@B[uA@Nq@Lz[eBnB@DJcEkq)"
    R"(AbBLo`@OUi|BfQxlGxPF^@ICpA@IE]AEIeAII@F@TDRoTzAdBjACx@FP_ADJAMw~DGue@i@HfvGC@F@A@bHN@\BA)"
    R"(@MCGkKcgAjBDLBHFIAC_rCm@AVHsB{@uFIf@AiAGoBTeAyBSKSKvAHXfCtA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@)"
    R"(C@D@@BF@sIAcHA}TND@Noa@^EEtEF@PAF@A@DD}@`@@oBl@BMAICA_I^Py@D@oMi@eVF@C@A@N@dEAOh@kACICAp)"
    R"(WcAkA|@aEC@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@Ps@AmGk@CcBKNAN)"
    R"(@N@d@ImDw@\Lk@CHFAMEyCw]CPBLBvBC~AEKC@NKCw@GIEg@G]AAmAsIKMALBHFm@@FGMCHFHFrC@v@d@Ie_@_vh)"
    R"(@_@y`CE}EAasDMphF~_B}Oan@jyCD_bCoivToFoo~D;Cn,Unassigned:wZAECF@@@S@lK@e@Aq@AB@v@GZCEJmG)"
    R"(@{@AdBMz@Ap@AN@[A@@JD^@AEkF@GAAAU@F@@BCAHAAACG@CA@DAXAB@ECAAU@F@A@A@AA@@DCAABB@FC@@FPIB@)"
    R"(H@B@U@F@A@DAI@B@BA@NCAKFF@B@GAAAU@F@A@DAHAAABFBCA@DAQIA@EBB@CBA@@@ABABBBKCDBB@CA@E@MTDL@)"
    R"(B@V@OAH@B@CFA@BA@ACAIFU@B@V@I@DAH@B@CFAEA@CAI@BKL@B@r@@B@ECOAY@B@QBW@H@@AFB@CE@@@GEIABKy)"
    R"(@C\d@A@@@D@W@@@VAD@@@F@IAC_@gA@c@Cf@@c@@N@Ld@eE@@D@AxJ@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbA)"
    R"(A_@BYEuAAEA|SBxAFUHWHSKL@B@AK}AAIEIEYExAFj@DeAI^@KCKC@Bi@ADJk@CYEJB}@A`A@\AJEIEMA^p@lABn)"
    R"(@@sBG{@BNB{@Fj@AJGj@DuOAEAe@AEAG@@@@@@@^At@@N@MAE@RAB@H@dB@KAZ@LB`@N`@NkCCvSXJTsw@A_@@|I)"
    R"(Dl@@@D@Aw@FAMWHF@F@F@F@F@F@F@F@}Ba@Y@xAKuEYKC_A@uAAfBDj@@}A@sAKn@@lr[Bv@H{ISwDGjEDA@@@DW)"
    R"(z@BIEw@GeAGKEsBJ]BmA@JC`@@v@HMAIAfBW[IEAEAEHF@F@{@C}BAIEc|IKVCp@CmrGAiBe@FKDDY@D@@@A@A@|)"
    R"(BO|LAu@F@_@i@Er@@R@CCD@fCA@@}DBEAEAEABBF@FIDAK@Y@R@A@NAMa@zBDBCl@BwA@LB@n@m@aC\Bp@N[Cc@H)"
    R"(]Dj@D]@d@CMi@}CAIEc@Cc@Cg@Gs@JK@N@F@A@J@N@F@AbAvHHUIGWE@i@@HdAEA@@k@@AB@AV@gAGHo@R@AD`@B)"
    R"(ZD@_Aw@CSAq@@ADG@B@\ABCIFHF_A_@f@CKHu@B\AZDYFCKFoAhAv@r@Lr@Fm@GIeH^@i@@BAAjAj@Gi@UYe@[SV)"
    R"(HmACc@HcAI@AXFIEt@@QGf@H_B@SJQ@n@}@F@@@C@N@JEz@DIEC@GAAAU@F@A@D@IAAABA@E@DFAFBDjC{A@D]gA)"
    R"(GIeDu@Ae@a@dAJIELRy@EIu@ZANCVxD{@cBrAKGA@AG@A@]@AAKHIeAGAm@AJZgAGrALhAFIuFH@l@@MI\B_@AU@)"
    R"(MhAF@A@k@B@@A@HGIEE@A@d@@A@EFIuHXFP@h@B[uA@Nq@Lz[eBnB@DJcEkqAbBLua@i|BfQxlGxPF^@ICpA@IE])"
    R"(AEIeAII@F@TDRoTzAdBjACx@FP_ADJAMw~DGue@i@HfvGC@F@A@bHN@\BA@MCGkKcgAjBDLBHFIAG{qCm@AVHsB{)"
    R"(@uFIf@AaETeAyBSKSKvAHXfCtA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@C@D@@BF@sIAcHA}TND@Noa@^EEtEF@PAF)"
    R"(@A@DD}@`@@oBl@BMAICA_I^Py@D@oMi@eVF@C@A@N@dEAOh@kACICApWcAkA|@aEC@Z@A@@A@@I@C@@@@E@C@@@@)"
    R"(@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@Ps@AmGk@CcBKNAN@N@d@ImDw@\Lk@CHFAMEyCw]CPBLBvBC~)"
    R"(AEKC@NKCw@GIEg@G]AAmAsIKMALBHFm@@FGMCHFHFrC@v@d@Ie_@_vh@_@y`CE}EAasDMphF~_B}Oan@jyCD_bCp)"
    R"(avT@]_B_CoFoo~@}~~@A}~~@A;Lu,Uppercase_Letter:`AYdBV@F`@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@)"
    R"(@@@BA@@@A@BAC@A@BBA@A@@@@@A@@A@@A@B@@@AB@F@A@A@A@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@A@A@@B@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@FA@AA@@C@@@@@@@@`H@@@B@G@E@@B@@)"
    R"(@A@P@Hb@@ABB@@@@@@@@@@@@@@@@@@@@@@@D@A@@AAr@o@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@Ae@hyAe@@@D@qUuAycAj@)"
    R"(AB_I@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@HGGEIGGGGEJ@@)"
    R"(@@@@@GGgACKCKCKDJCeG@C@BBABA@BDE@@@@@@CACIAD@|@@{rAo@o@@@BA@@@@@@C@@A@GB@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@G@@@C@)"
    R"(li]@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@@fC@@@@@@@@@@)"
    R"(@@@B@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@I@@@@A@@@@@@@@C@@@A@@@B)"
    R"(@@@@@@@@@@@@@@@@@@@@D@D@@@@@@@@@@@@@@@C@@E@D@@@[@jxTYde@g@gCc@{CJ@N@F@Aiv@r@l~A_@_kT_@_l)"
    R"(XYYYYYY@@AA@AAAC@GYYYA@CAG@FZA@C@D@@BFZYYYYYYYYYYY]X`@X`@X`@X`@X`@@thCa@;Ll,Lowercase_Le)"
    R"(tter:`BYy@@h@W@G@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@A)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@BA@@@A@BAC@A@BBA@A@@@@@A@@A@@A@B@@@AA)"
    R"(ABE@A@A@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@AA@@@B@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@FA@AA@@C@@@@@@@@dA@Z`E@@@B@BBQ@Zb@@ABB@@@@@@@@@@@@@@@@@@@@@@@D@@A@AAr@o)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@A@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@o@h@fyAj@ABwVEacAHvBk@~@L@a@eB@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@HGEIGGGGEIGGGGMAGGGGGGD@AE@BB@AGCAAGGIB@AqG@BAB@Z@C@C)"
    R"(@AAGCC@t@@jtAo@@@BA@@@@@@C@@A@ED@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@AF@@@C@Ke@@@D@rg]@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@@fC@@@@@@@@@@@@B@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@G@@@@A@@@@@@@@@C@@@A@@B@@@@@@@@@@@@@@@@@@@@D@D@@@@@@@@)"
    R"(@@@@@@@C@@@E@@@@@@@@@[@B@tXj@DHFoA_yRFKDh`@Yle@g@gCc@zCJ@N@F@Abw@r@l}A_@_kT_@ykXYYF@QYYY)"
    R"(C@@@F@JYYYYYYYYYYYYYYYYY[[X@EYX@EYX@EYX@EYX@E@@sx@I@SEEvnAa@;Lt,Titlecase_Letter:dM@A@A@)"
    R"(e@@tkFGGGGGK@N@n@@;Lm,Modifier_Letter:oTQCKMDF@@@dC@D@}M@eF@cDAlGAC@^@H@B@_D@fD@se@@~B@t)"
    R"(P@yu@@jB@bR@oMEmD~@L@a@d@pT@L@OL~}AApF@~D@tM@j@DD@`BA|ABuwZ@af@EmG@qB@[AxBHoA@V@hBBBAtM@)"
    R"(U@hC@kB@TAfBCH@e_T@l@A_~@E@i@@Hd{WCna@L_AA@@k_OC@F@Ap`K}@hEFl\@~a@@;Lo,Other_Letter:iD@N)"
    R"(@_G@CCoE@zXZCCl@_@@Ib@A@bB@@WAIBA@O@@]\xAJ@W`@TUi@XFJDW@EPh@z@u@B@Q@FIONCGAAAU@F@@BCB@O@)"
    R"(LA@BMAI@GECAAU@F@A@A@A^C@@RBOH@B@U@F@A@DB@Q@NAV@JGAAAU@F@A@DB@]A@BN@P@@EBB@CBA@@@ABABBBK)"
    R"(U@s@G@B@V@OB@YBA@AA]@CG@B@V@I@DB@^A@ANAPH@B@h@A@O@DBGBWEDQBW@H@@AFy@o@@AKEz@A@@@D@W@@@I@)"
    R"(AH@ADVC_@@~@G@c@ZDrBj@S@OECCB@BAFBCLK@pBhI@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbAd@OpBkRAP@YD)"
    R"(jAEGFQLRMQML@BNs@g@@bAb@@t@FDAa@@@DeAI^p@]ADJk@CYu@VHt@oDn@PGu@]LAIk@Yc@h@BI]pBC@E@AB@y`)"
    R"(@Cv~Aw@WVHF@F@F@F@F@F@F@FfP@t@@CuAG@@yAC@Dj@@}AP_@o@O_O_mE_AtoS@vb@bAg@GkGCOIAaA@p@eAhD@)"
    R"(fB@BF@B@C@V\s@Mq@}@EB@@AJ[IVX\Fn@l@DAHID@h@VB@GSO@EB@Bq@@@BAADA@@@WABJF@MEAEAEHF@FpCb@\c)"
    R"(|IKVCp@cgGmJAiBbA@@I@L@D@@@A@A@kB`@jJQ_AAu@g@KsBD@fChBI@l@A^BEAEAEABb@K@Y@R@A@NAMa@zBdK\)"
    R"(Bp@n@_@LS@GEe@I]Ac@CG_CmAaBg@Gs@{CvHHUIGwCEA@@k@@AB@AVIVH^`AR@AIUIYeAw@EA_A@NC@B@\i@\B\b)"
    R"(@G@[Zu@IUIRLQmBhAvDc@{Ii@EAmA\I@GUi@Qm@TZVKt@x@AA@Ll@_@XYc@\@A@Gb@B@Ko@MCT@@@b@Q@XRA~@F@)"
    R"(@@C@N@IFn@e@GAAAU@F@A@DB@Q@KD}Ct@QCSB]o@SA@@wDn@h@Cc@o@S@z@j@L@fAZd@FxDk@rEGA@AG@A@WN@@@)"
    R"(}AGAf@O@@@[@Ig@F@T@Jm@R@QhAfGH@d@P@p@]oBF@A@e@T@XE@A@_@M@fIRN@@L@a@{B@nAy[eFcEkqA`BNo`@P)"
    R"(Ex|BfQxlGxPF^PnAP]Qo@r@TDRoZjAD@nDw~DGue@i@HvvGbHN@\BA@MCGkKcgAjBDLBHFIorG@tNl@`@@`I]Qk@)"
    R"(cNZtVF@C@A@N@dEzh@C@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@PciC_v)"
    R"(h@_@y`CE}EAasDMphF~_B}Oan@jyCD_bC;Mn,Nonspacing_Mark:_WoBrGDhGl@@@@A@A@@gAJo@TO@dBFAEAA@)"
    R"(Cb@@]ZzAJy@HH@WC@H@B@Dj@B{@Gi@W@_@v@@@@CGC@BFIA\@y@@CCG@SAY@AAx@@CACAABB@]AB@JAx@@CD@AC@)"
    R"(SAUE@@y@@A@@CG@FAJA]@|@@K@q@@B@v@@@BDB@CFAJA\@y@@A@E@DASA[Ax@ACCG@SA\@gA@FB@@yA@AFKGaB@A)"
    R"(HJFhAAZ@@@@@v@M@D@ADJ@c@H@eBC@E@AAAXACBOCL@AAE@N@~TBq\B\A]A]A_AA@FG@AJH@l@B@@tBAa@@uBBCA)"
    R"(H@EBzEAA@y@@@F@@@@AGEIA@o@M@Op@Co@@@D@@D@g@HKA_@CAA@Bw@@@AB@@By@GAAwCB@L@FC@E@BAeE_AoULC)"
    R"(@BK}~ABlC@_B_@iPCjBAsm\@CI_@AoAAoG@B@C@XAD@vCAYQL@e@GXJm@Bo@@ACAAf@@bAEAAAAK@G@n@@r@@@BA)"
    R"(ADA@@i@AG@mF@A@C@oxR@`VOOOl]@aF@tCDes@B@ADCg@BC@dDA|PCbKAoABeAJp@CzB@u@Nh@@AAIBp@CAAF@|@)"
    R"(Bc@D@G}@@KAs@HICA@~ABA@@AE@A@|C@BGTAx@AB@d@FBDbEGAB@@V@sAE@@CA@AmFCEA@AZAtAGA@@AiB@@@AE@)"
    R"(@dBBAC@DbGH@A_GA@@C@oCCAAC@_@Ig@EACG@HEABm@L@AuKF@E@@qAUAF@A@AyBEB@@A@F@@gAAB@@@zIAJAs@D)"
    R"(D@@@|fD@ENysLDz@Fw_@@~@CpA@wdRA`rCm@AV_PBPGAF]CsCBz|@v@Cq@G@M@UD@Noi@F@PAF@A@DcB@_DFvJ@|)"
    R"(@C{NC_^FlBFt|dWoF;Me,Enclosing_Mark:gc@AspD@}o@C@Bjk`@B;Mc,Spacing_Mark:bgA@v@@ABGC@Aq@A)"
    R"(y@BEAAAI@j@@y@BaA@y@BG@@At@Ay@@@@EAAAI@eBA@ABB@BI@h@B|@C|@Ay@@@DAA@AHA[@MAy@BDB@BI@i@AjA)"
    R"(BEGQAiIA~@@jDAC@E@AAXAIBAFTAAEA@IBwr@@]@`C@FG@AyICABCA@E_FAy@@@@H@@AGEpC@o@@D@@D@A|@@]@C)"
    R"(AA@{@@AB@@BAo@GGAjD@T@uxCAr~\AA@wAAq@OmCAn@@o@ACAABmBAAAW@l@@@@lB@AAD@lFA@A@A@@r_X@@@~B@)"
    R"(l@BCArB@WAz@@o@BHAL@|ABBA@@iDB^Ay@A@CAAABH@IApEBGAB@iBBE@@CA@lFBECA@pBBGA@@lB@@AE@hBAC@d)"
    R"(GBH@vFE@AC@A@@@mCBGCC@sA@\A}@@vK@M@iB@F@A@tEDCA@@}IAK@o@AGA@@n_Sv@gBArjWAEE;Nd,Decimal_N)"
    R"(umber,digit:o@Iep@IeCIeEI{KIuBIuBIuBIuBIuBIuBIuBIuBIuBI_BIuBIeAIuGIeAIey@Ie@IkHI_CIeDIEI)"
    R"(uDIuAIeCIEIema@IeTIe@IeEIUIuAIuKIuwSIek@IecAIkXI_CI{@IoCIuGIuIIuBIuJIeBIeBIeLIeBIuVIuFIe)"
    R"(AIeLIewQIuAIeCIsbZq@_iAIeLIuNIua@IusCI;Nl,Letter_Number:mvDBnrAb@AC}rB@XHMBjt\IoqUt@kM@G)"
    R"(@eCDi`GnB;No,Other_Number:qDAD@ABthAEwJEwBBdCFxEFPHpLIt`@Srb@I_N@ts@@BEEIeEOh@@uU{@mAUuR)"
    R"(]hj@@sc@CiCI]G@N_@If@Noj\EpeUl@`ACPAtIZc@Csh@GXFf@HjADUE_DAAOAm@_AHs@A]BjADgBGWGh@FiIE_J)"
    R"(^}CIi@CoBFeCSzJSdi@AmLHfZRrYTe{QF}WVh`XSKSkBXmiDH`\z@@B@CkAl@@Na]L;Zs,Space_Separator:_@)"
    R"(@~B@~mD@~jAJc@@n@@_|B@;Zl,Line_Separator:g`G@;Zp,Paragraph_Separator:h`G@;Cc,Control,cnt)"
    R"(rl:?_@~A`@;Cf,Format:lD@qi@EU@_E@p@@_KAoA@jxB@{~@DYDp@D@Insv@@xFB`eC@N@azGO_ba@CneDGesjW)"
    R"(@]_B;Co,Private_Use:__w@_gE_w`[}~~@A}~~@;Cs,Surrogate:__u@__A;Pd,Dash_Punctuation:l@@{i@)"
    R"(@r@@`qB@d_@@h_AE`oB@A@^AC@[@}L@R@nB@okr@Ad@@I@hD@~{B@;Ps,Open_Punctuation:g@@q@@^@}tB@@@)"
    R"(}y@@}jA@B@e@@v@@N@yR@@@]@}`@@@@@@@@@@@@@@oA@_@@@@@@@@@@sK@@@@@@@@@@@@@@@@@@@@@_A@@@`@@d`)"
    R"(@@@@@@@@X@Q@@@@@@@kL@@@@@@@@@B@@@@@@@A@`hr@@vE@\@@@@@@@@@@@@@@@B@P@@@@@iD@q@@^@B@A@;Pe,C)"
    R"(lose_Punctuation:h@@r@@^@|tB@@@}y@@hlA@v@@N@yR@@@]@}`@@@@@@@@@@@@@@oA@_@@@@@@@@@@sK@@@@@)"
    R"(@@@@@@@@@@@@@@@@_A@@@`@@d`@@@@@@@@k@@@@@@@@kL@@@@@@@@@B@@@@@@@AA}gr@@xE@\@@@@@@@@@@@@@@@)"
    R"(B@P@@@@@iD@r@@^@A@A@;Pc,Connector_Punctuation:~A@~}FAR@}mv@AWBnF@;Po,Other_Punctuation:`)"
    R"(@B@BA@@@@AIABAZ@cA@D@MAF@}T@G@qMEh@@u@@A@A@k@ASA@AL@@BiACeB@j@MhFBu@N^@dGAI@kC@wB@xB@eK@)"
    R"(K@nJ@yA@IAgDN@@oB@iADCAnBEjD@cRHdW@{BBfAA|CB@Bd@E@CxHAwEA_CF@EkDF[A|BCz@D}@A_AGJ@aYAGGGH)"
    R"(ACABBJ@@@IycBC@AoB@nCACBA@AH@A@@AAID@IAC@@@LABkLBx@@|D@a_\AlGBbB@I@rBE{JCuAAg@B@@p@An@@`)"
    R"(BLOA{BC}BAOAxF@cpSFA@U@SAACBB@CFBE@@AtCB@BA@@@@AIABAZ@c@@AAyKB{S@o@@}K@fV@fE@^@oGHe@@oBF)"
    R"(aAFxACw\Dk@C|DFlBA@C}BCo@AnACC@L@@BwAEjB@`LDIA@@gB@yFVhBB[LkA@aCB{F@gGBzC@{AGrAB@D|AIvHD)"
    R"(i@AdSAiALnD@ob@D{zAAzrMAdC@`ADG@qYCfI@{dR@fnFDquBA;Sm,Math_Symbol:j@@OB|@@@@l@@C@d@@^@}V)"
    R"(@nOBzpE@L@f@BLBjC@f@DE@cADDAC@A@A@F@^AA@@@^kG_@AyA@]Xg@EtM@H@u@GnB@oIDA^IO_GbCU~@C_@AaGo)"
    R"(@TAE{}r@@wX@@BcD@OB|@@@@bC@ECsut@@X@^@X@^@X@^@X@^@X@kxDA;Sc,Currency_Symbol:c@@|BChf@@zB)"
    R"(@qNAqNAF@tF@fG@dQ@zkA@ceA`@vz`@@bmT@kB@yC@zEABAu~FC}wo@@olA@;Sk,Modifier_Symbol:}A@@@fA@)"
    R"(E@C@B@hOCKMDF@@@PtB@MAag@@sxD@@BJBLBLBLA{cCAbr\VHAfBAo]@MAeaSPzZ@@@aD@v_|@D;So,Other_Sym)"
    R"(bol:eD@A@C@@@p]@iGA~BAmE@I@RAvF@bO@tJ@aCE@@cC@nE@h@@fKBN@@BAES@@@@@dCG@E@ADCdEAoVIrU@qU@)"
    R"(|Ca@`JIHHbk@A@C@AI@@AEE@@@@@@C@JAM@@A@@y@AHDAC@A@A@F@^AA@@@^kGGCSAFApA@]Xg@EdAXJpAmAUvD@)"
    R"(H@u@GnB@wFk@k@_A_G_Oo@TAEf@A_@@hBdFEdJAm@Y@xAKuEYKG@LAK@TAEAoIACI_@c@[^J]G@N_@If@N_I_mE_)"
    R"(AosTv@`ZCIA@@|PBeuSO~B@l@BcN@B@CALAxHHx@PAB@LB@n@l@yr@AnQ@ubB@tcAGCPiyQCD@uiS@rtCsB{@uFI)"
    R"(f@A{@DBUAF]C|@TaAB@yDvAhd@_Ov@Cq@G@M@Agu@@{yA@`C@pUk@CcBKNAN@N@d@V`Dw@\Lk@CHFAMEyCzFDwUC)"
    R"(PBLBvBC~AEKC@NKCw@GIEg@G]AAmAsIKMALBHFm@@FGMCHFHFrC@v@;Pi,Initial_Punctuation:jD@kzF@AAA)"
    R"(@X@gmB@@@C@A@N@B@;Pf,Final_Punctuation:zD@|yF@B@[@gmB@@@C@A@N@B@;)";

constexpr char kScriptText[] =
    R"(Zyyy,Common:?`AYEYn@@N@DV@^@`Mf@DDASsB@H@E@@@|R@E@M@B@_@@{C@cO@`CAxe@@tKCaH@nn@BfAAjEA@@)"
    R"(le@@L@FC@E@BA@dWKAvA@JBJ@NP`@~@e@@BAE@Z@Ph@BCvSXJT_\_GsRA_@@hB_O}AqKKCD@@@XNGCCzAAB@yAAr)"
    R"(CO_@c@{@_A^pAn@@wAgD_mE_A_gUa@eBBdDIsF@_D@jK@MAqmSAoEIUb@@R@CrC@@_@YEYJI@l@A_AF@FIDaGBCl)"
    R"(@BHoALr@l@cFZclm@CktCsB{@uFIf@A}@BPGAF]C|@tESKSKvAHXfCtA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@C@D)"
    R"(@@BF@sIAcHAq@pbDcAkA|@aUk@CcBKNAN@N@d@ImDw@Y@ALk@CHFAMEyCw]CPBLBvBC~AEKC@NKCw@GIEg@G]AAm)"
    R"(AsIKMALBHFm@@FGMCHFHFrC@v@d@If_`W@]_B;Zinh,Inherited,Qaai:_WoBtGAcMJY@_VCziC^`OB@L@FC@E@)"
    R"(BAeE_AkOAaE`@xxBCjBAdjr@OOMn]@aF@yaC@c}m@m@AV_PBPGAF]CqyjWoF;Arab,Arabic:_o@D@E@M@B@_@@I)"
    R"(JY@kB@a@oAo@oF^@AEiA@\oq{@rBOjJAoAAu@F@_@OoBD@fCbzB^}BB_wv@C@Z@A@@A@@I@C@@@@E@C@@@@@@B@A)"
    R"(@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@Ps@A;Armn,Armenian:ph@e@Aq@ABbk|@D;Beng,Bengali:_kAC@)"
    R"(GAAAU@F@@BCAHAAACG@CA@DAX;Bopo,Bopomofo:iVAxoJj@oB_@;Cher,Cherokee:_|CuAAEqzd@oA;Copt,Co)"
    R"(ptic,Qaac:a^MocIsBDF;Cyrl,Cyrillic:__@dCAhDoyDHaD@kA@fbC_@_a]_Bm{TA_ow@}@`@@;Dsrt,Desere)"
    R"(t:__`AoA;Deva,Devanagari:_gApACNAY_zf@_@_o[I;Ethi,Ethiopic:_oChA@CAF@@@CAh@@CA`@@CAF@@@C)"
    R"(AN@x@@CAbAA_@BYenEVHF@F@F@F@F@F@F@Fah^EAEAEHF@FpdnAF@C@A@N;Geor,Georgian:_dCe@@@D@Aj@@Co)"
    R"({Aj@AB_aCe@@@D@;Goth,Gothic:ox_AZ;Grek,Greek:oZC@BAC@@C@@@@B@@@S@~@MOehEDq@DCDsA@_IUAEAe)"
    R"(@AEAG@@@@@@@^At@@N@MAE@RAB@HfH@}pa@@ymTnAP@~as@eA;Gujr,Gujarati:`sAB@H@B@U@F@A@DAI@B@BA@)"
    R"(NCAKFF;Guru,Gurmukhi:`oAB@ECAAU@F@A@A@AA@@DCAABB@FC@@FP;Hani,Han:_sJY@xAKuEn@@@@XHMCc]_m)"
    R"(E_A_oS_gUmJAiBgg\AKAm_c@_vh@_@y`CE}EAasDMphF~_B}Oan@jyCD_bC;Hang,Hangul:_gC_GmpFA`G}ApB^)"
    R"(`A^`v\\bSc|IKVCp@c|H^BEAEAEAB;Hebr,Hebrew:pk@v@GZCEgh|@Y@D@@@A@A@I;Hira,Hiragana:`aKuAEB)"
    R"(`z~A~GQ@\BldO@;Knda,Kannada:_cBL@B@V@I@DAH@B@CFAEA@CAI@B;Kana,Katakana:`dKyAABoFOoEn@@wA)"
    R"(m_r@I@l@qak@C@F@A@@~GBq@@MC;Khmr,Khmer:_{D}AAIEIeN_@;Laoo,Lao:`sBA@@@D@W@@@VAD@@@F@IAC;L)"
    R"(atn,Latin:`AYEYn@@N@DV@^@`Mf@DzoEe@Ep@DCDL@eA`A_GpJ@L@OLlCAE@Z@Ph@vuA_@at]eBB_ADA@@@DWMo)"
    R"(Xj@@H@Cu{RFy_@YEYd`AE@i@@Hdyt@^EE;Mlym,Malayalam:_gBL@B@r@@B@ECOAY;Mong,Mongolian:__EAA@)"
    R"(@SExAFj@tl~@L;Mymr,Myanmar:__C_D_ie@^`B_@;Ogam,Ogham:_sD\;Ital,Old_Italic:_w_Ac@HB;Orya,)"
    R"(Oriya:`wAB@GAAAU@F@A@DAHAAABFBCA@DAQ;Runr,Runic:_tDjABJ;Sinh,Sinhala:`kBB@QBW@H@@AFB@CE@)"
    R"(@@GEIABk~_AS;Syrc,Syriac:_w@M@{@ABoGJ;Taml,Tamil:a{AA@EBB@CBA@@@ABABBBKCDBB@CA@E@MTd}cAq)"
    R"(@L@;Telu,Telugu:__BL@B@V@OAH@B@CFA@BA@ACAIFH;Thaa,Thaana:_{@q@;Thai:`oBy@D[;Tibt,Tibetan)"
    R"(:_wBgA@c@Cf@@c@@N@FCA;Cans,Canadian_Aboriginal:__D_SoPeAyl_AO;Yiii,Yi:__g@lc@Bv@;Tglg,Ta)"
    R"(galog:_wDUH@;Hano,Hanunoo:_xDT;Buhd,Buhid:_yDS;Tagb,Tagbanwa:_zDL@B@A;Brai,Braille:__I_G)"
    R"(;Cprt,Cypriot:__aAEA@@k@@AB@A@;Limb,Limbu:_gE^@KCKC@BK;Linb,Linear_B:___AK@Y@R@A@NAMa@zB)"
    R"(;Osma,Osmanya:_c`A]AI;Shaw,Shavian:oa`Ao@;Tale,Tai_Le:oiE]AD;Ugar,Ugaritic:_{_A]@@;Bugi,)"
    R"(Buginese:_oE[AA;Glag,Glagolitic:__J_B_|kBF@PAF@A@D;Khar,Kharoshthi:_oaAC@ADG@B@\ABCIFH;S)"
    R"(ylo,Syloti_Nagri:__i@l@;Talu,New_Tai_Lue:_kEk@CYEJBA;Tfng,Tifinagh:ohJw@FAM@;Xpeo,Old_Pe)"
    R"(rsian:_|_Ac@CM;Bali,Balinese:_wElABn@;Batk,Batak:_}Es@GC;Brah,Brahmi:__cAmACc@H@;Cham:_o)"
    R"(i@v@HMAIAC;Egyp,Egyptian_Hieroglyphs:__kAua@;Hmng,Pahawh_Hmong:_wyAeAII@F@TDR;Hung,Old_H)"
    R"(ungarian:_cbAr@Lr@FE;Java,Javanese:_ki@mAAICA;Kali,Kayah_Li:_gi@m@@@;Lepc,Lepcha:__Fw@BN)"
    R"(BB;Lina,Linear_A:_o`AvHHUIG;Mand,Mandaic:_aA[A@;Mero,Meroitic_Hieroglyphs:_kaA_@;Nkoo,Nk)"
    R"(o:_}@z@AB;Orkh,Old_Turkic:__bAhA;Perm,Old_Permic:oy_Aj@;Phag,Phags_Pa:_ai@w@;Phnx,Phoeni)"
    R"(cian:_gaA[B@;Plrd,Miao:_wzAjACx@FP;Vaii,Vai:_gh@kH;Xsux,Cuneiform:__gAy[eBnB@DJcE;Zzzz,U)"
    R"(nknown:wZAECF@@@S@lK@e@Aq@AB@v@GZCEJmG@{@AdBMz@Ap@AN@[A@@JD^@AEkF@GAAAU@F@@BCAHAAACG@CA@)"
    R"(DAXAB@ECAAU@F@A@A@AA@@DCAABB@FC@@FPIB@H@B@U@F@A@DAI@B@BA@NCAKFF@B@GAAAU@F@A@DAHAAABFBCA@)"
    R"(DAQIA@EBB@CBA@@@ABABBBKCDBB@CA@E@MTDL@B@V@OAH@B@CFA@BA@ACAIFU@B@V@I@DAH@B@CFAEA@CAI@BKL@)"
    R"(B@r@@B@ECOAY@B@QBW@H@@AFB@CE@@@GEIABKy@C\d@A@@@D@W@@@VAD@@@F@IAC_@gA@c@Cf@@c@@N@Ld@eE@@D)"
    R"(@AxJ@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbAA_@BYEuAAEA|SBxAFUHWHSKL@B@AK}AAIEIEYExAFj@DeAI^@K)"
    R"(CKC@Bi@ADJk@CYEJB}@A`A@\AJEIEMA^p@lABn@@sBG{@BNB{@Fj@AJGj@DuOAEAe@AEAG@@@@@@@^At@@N@MAE@)"
    R"(RAB@H@dB@KAZ@LB`@N`@NkCCvSXJTsw@A_@@|IDl@@@D@Aw@FAMWHF@F@F@F@F@F@F@F@}Ba@Y@xAKuEYKC_A@uA)"
    R"(AfBDj@@}A@sAKn@@lr[Bv@H{ISwDGjEDA@@@DWz@BIEw@GeAGKEsBJ]BmA@JC`@@v@HMAIAfBW[IEAEAEHF@F@{@)"
    R"(C}BAIEc|IKVCp@cgGmJAiBe@FKDDY@D@@@A@A@|BO|LAu@F@_@i@Er@@R@CCD@fCA@@}DBEAEAEABBF@FIDAK@Y@)"
    R"(R@A@NAMa@zBDBCl@BwA@LB@n@m@aC\Bp@N[Cc@H]Dj@D]@d@CMi@}CAIEc@Cc@Cg@Gs@JK@N@F@A@J@N@F@AbAvH)"
    R"(HUIGWE@i@@HdAEA@@k@@AB@AV@gAGHo@R@AD`@BZD@_Aw@CSAq@@ADG@B@\ABCIFHF_A_@f@CKHu@B\AZDYFCKFo)"
    R"(AhAv@r@Lr@Fm@GIeH^@i@@BAAjAj@Gi@UYe@[SVHmACc@HcAI@AXFIEt@@QGf@H_B@SJQ@n@}@F@@@C@N@JEz@DI)"
    R"(EC@GAAAU@F@A@D@IAAABA@E@DFAFBDjC{A@D]gAGIeDu@Ae@a@dAJIELRy@EIu@ZANCVxD{@cBrAKGA@AG@A@]@A)"
    R"(AKHIeAGAm@AJZgAGrALhAFIuFH@l@@MI\B_@AU@MhAF@A@k@B@@A@HGIEE@A@d@@A@EFIuHXFP@h@B[uA@Nq@Lz[)"
    R"(eBnB@DJcEkqAbBLua@i|BfQxlGxPF^@ICpA@IE]AEIeAII@F@TDRoTzAdBjACx@FP_ADJAMw~DGue@i@HfvGC@F@)"
    R"(A@bHN@\BA@MCGkKcgAjBDLBHFIAG{qCm@AVHsB{@uFIf@AaETeAyBSKSKvAHXfCtA@fA@AA@AAAC@K@@@F@`A@CA)"
    R"(G@F@[@C@D@@BF@sIAcHA}TND@Noa@^EEtEF@PAF@A@DD}@`@@oBl@BMAICA_I^Py@D@oMi@eVF@C@A@N@dEAOh@k)"
    R"(ACICApWcAkA|@aEC@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@Ps@AmGk@C)"
    R"(cBKNAN@N@d@ImDw@\Lk@CHFAMEyCw]CPBLBvBC~AEKC@NKCw@GIEg@G]AAmAsIKMALBHFm@@FGMCHFHFrC@v@d@I)"
    R"(e_@_vh@_@y`CE}EAasDMphF~_B}Oan@jyCD_bCpavT@]_B_CoFoo~D;Cari,Carian:_t_Ap@;Lana,Tai_Tham:)"
    R"(_pE~@@\AJEIEM;Lyci,Lycian:_s_A\;Lydi,Lydian:_haAYD@;Olck,Ol_Chiki:oaFo@;Rjng,Rejang:ohi@)"
    R"(c@J@;Saur,Saurashtra:_ci@eAGK;Sgnw,SignWriting:__uBkSND@N;Sund,Sundanese:_{E_A_GG;Mtei,M)"
    R"(eetei_Mayek:_vi@VhEm@AI;Armi,Imperial_Aramaic:_aaAU@H;Avst,Avestan:_waAu@BF;Cakm,Chakma:)"
    R"(_gcAt@@Q;Kthi,Kaithi:_ccAbAI@;Mani,Manichaean:_uaAf@CK;Phli,Inscriptional_Pahlavi:_zaARD)"
    R"(G;Phlp,Psalter_Pahlavi:_{aAQFCKF;Prti,Inscriptional_Parthian:_yaAUAG;Samr,Samaritan:__Am)"
    R"(@AN;Tavt,Tai_Viet:_si@bAWD;Bamu,Bamum:_th@wAggo@xP;Lisu:oeh@o@ot]@;Sarb,Old_South_Arabia)"
    R"(n:_raA_@;Bass,Bassa_Vah:ouyA]AE;Dupl,Duployan:__nBjBDLBHFIAC;Elba,Elbasan:_g`Ag@;Gran,Gr)"
    R"(antha:_wcAC@GAAAU@F@A@DAHAAABA@E@DFAFBD;Mend,Mende_Kikakui:__yBdEAO;Merc,Meroitic_Cursiv)"
    R"(e:_laAWCSAm@;Narb,Old_North_Arabian:_saA_@;Nbat,Nabataean:_caA^GH;Palm,Palmyrene:_baA_@;)"
    R"(Sind,Khudawadi:otcAz@DI;Wara,Warang_Citi:_deArAK@;Mroo,Mro:_qyA^@ICA;Nshu,Nushu:`~zA@mkO)"
    R"(kK;Shrd,Sharada:_kcA_B;Sora,Sora_Sompeng:oecAXFI;Takr,Takri:_sdAy@EI;Tang,Tangut:_~zA@^w)"
    R"(~DG_W_OH;Hluw,Anatolian_Hieroglyphs:__pAfQ;Khoj,Khojki:_ocAQ@n@;Tirh,Tirhuta:_cdAgAGI;Ag)"
    R"(hb,Caucasian_Albanian:oh`As@J@;Mahj,Mahajani:oicAf@;Ahom:_wdAZANCV;Hatr,Hatran:_faAR@ADD)"
    R"(;Modi:_odAdAJI;Mult,Multani:_scAF@@@C@N@J;Pauc,Pau_Cin_Hau:_ueAx@;Sidd,Siddham:_kdAu@Ae@)"
    R"(;Adlm,Adlam:_gyBkACICA;Bhks,Bhaiksuki:__fAH@l@@MI\;Marc,Marchen:obfA_@AU@M;Newa:__dA{A@D)"
    R"(;Osge,Osage:od`Ac@Cc@;Gonm,Masaram_Gondi:_gfAF@A@k@B@@A@HGI;Soyo,Soyombo:oqeArA;Zanb,Zan)"
    R"(abazar_Square:_oeAgA;Dogr,Dogra:__eA{@;Gong,Gunjala_Gondi:_jfAE@A@d@@A@EFI;Maka,Makasar:)"
    R"(_vfAX;Medf,Medefaidrin:_qzAzA;Rohg,Hanifi_Rohingya:_gbAg@GI;Sogd,Sogdian:oxbAi@;Sogo,Old)"
    R"(_Sogdian:_wbAg@;Elym,Elymaic:_~bAV;Hmnp,Nyiakeng_Puachue_Hmong:_gwBl@BMAICA;Nand,Nandina)"
    R"(gari:_leAGAm@AJ;Wcho,Wancho:_uwBy@D@;Chrs,Chorasmian:o|bA[;Diak,Dives_Akuru:_geAFA@AG@A@)"
    R"(]@AAKHI;Kits,Khitan_Small_Script:c~zA@zwEuM;Yezi,Yezidi:_sbAi@@BAA;Cpmn,Cypro_Minoan:o{j)"
    R"(AbB;Ougr,Old_Uyghur:ozbAY;Tnsa,Tangsa:oryAnA@I;Toto:oswB^;Vith,Vithkuqi:oj`AJ@N@F@A@J@N@)"
    R"(F@A;Kawi:_wfAP@h@B[;Nagm,Nag_Mundari:oexBi@;)";

constexpr char kScriptExtensionText[] =
    R"(Zyyy,Common:?`AYEYn@@N@DV@^@`Mf@DDASsB@H@E@@@|R@vE@cO@{i@@tKCqw@BqgAKA`@@t@@JBJ@NP`@~@e@)"
    R"(@BAE@Z@Ph@BCvSXJT_\_GsRA_@@hB_ObA@YqKKC@B@L@L@T@pOW^@p@NKC`DID_B^@_mE_AggUYeBBo]@MActSIU)"
    R"(TAK@R@CrC@@_@YEYE~BF@FIDqKLr@l@rir@sB{@uFIf@A}@BPGAF]C|@tESKSKvAZFfCtA@fA@AA@AAAC@K@@@F@)"
    R"(`A@CAG@F@[@C@D@@BF@sIAcHAq@pbDcAkA|@aUk@CcBKNAN@N@d@ImDw@Y@ALk@CHVEyCw]CPBLBvBC~AEKC@NKC)"
    R"(w@GIEg@G]AAmAsIKMALBHFm@@FGMCHFHFrC@v@d@If_`W@]_B;Zinh,Inherited,Qaai:_WaA@A@\on@AziC^rV)"
    R"(u@@@@DkOAaE_@ogv@OOMn]@agr@m@AV_PBPGAF]CqyjWoF;Arab,Arabic:_o@D@vE@a@oAo@oF^@AEiA@\oq{@r)"
    R"(BO|LAu@F@_@OoBD@fCb^[czA^}BB_wv@C@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@)"
    R"(I@PDB@D@Ps@A;Beng,Bengali:piAAPAYC@GAAAU@F@@BCAHAAACG@CA@DAXpuC@@@AA@@G@G@A@C@ABx~a@@;Bo)"
    R"(po,Bopomofo:iVAtgJBCI@LICA@E@bE@Hj@oB_@dcr@AyGD;Copt,Coptic,Qaac:a^MocIsBDF_nt@[;Cyrl,Cy)"
    R"(rillic:__@oHoyDHaD@kA@~B@f~B_@bA@{~\_Bm{TA_ow@}@`@@;Deva,Devanagari:_gArAAj@oyCf@@Au^@~x)"
    R"(`@IeD_@_o[I;Geor,Georgian:_dCe@@@D@Ao@o{Aj@AB_aCe@@@D@;Grek,Greek:aY@A@i@C@BAC@@C@@@@B@@)"
    R"(@S@~@MOehEDq@DCDsAB}HUAEAe@AEAG@@@@@@@^At@@N@MAE@RAB@HfH@}pa@@ymTnAP@~as@eA;Gujr,Gujarat)"
    R"(i:piAAPAzGB@H@B@U@F@A@DAI@B@BA@NCAKFFohf@I;Guru,Gurmukhi:piAAPAzCB@ECAAU@F@A@A@AA@@DCAAB)"
    R"(B@FC@@FPxlf@I;Hani,Han:_sJY@xAKuEj@B@L@L@LA@EHzD@sCO_@c@{@g@w@p@NKr@@wAXID_B^@_mE_A_oS_w)"
    R"(@GwnSmJAiBjZAyGD{b[AKAmzWQ}uFAmlB_vh@_@y`CE}EAasDMphF~_B}Oan@jyCD_bC;Hang,Hangul:_gC_G`o)"
    R"(FBCI@LMBE@bE@t@}ApB^`A^`v\\bSc|IKVCp@hqHAyGDy@^BEAEAEAB;Hira,Hiragana:`_KBCI@LOE@@CABuAA)"
    R"(GyAAgir@AyGDI@l@A`bk@~GQ@\BldO@;Knda,Kannada:piAAPAyWL@B@V@I@DAH@B@CFAEA@CAI@B{}B@@@F@V@)"
    R"(@@zxa@E;Kana,Katakana:`_KBCI@LOE@@CAzACB_BoFOoEn@@wAlvq@AyG~@oak@C@F@A@@~GBq@@MC;Latn,La)"
    R"(tin:`AYEYn@@N@DV@^@`Mf@D}BLtGAie@Ag|@@c_Be@Ep@DCDL@eA`A_GnH@`A@L@OLrA@x@AE@Z@Ph@vuA_@_s])"
    R"(GYeBB_ADA@@@DWMmH@`Oj@@H@Cu{RFy_@YEYd`AE@i@@Hdyt@^EE;Mlym,Malayalam:piAAPAy[L@B@r@@B@ECO)"
    R"(AYyyB@tya@B;Mong,Mongolian:__EYExAFj@c{@@op|@L;Mymr,Myanmar:__C_Dmce@@pD^`B_@;Orya,Oriya)"
    R"(:piAAPAzKB@GAAAU@F@A@DAHAAABFBCA@DAQajC@V@;Sinh,Sinhala:cjAAz_@B@QBW@H@@AFB@CE@@@GEIABk~)"
    R"(_AS;Syrc,Syriac:ko@@MAA@_@@IJY@nCM@{@ABoGJlkD@@@;Taml,Tamil:piAAPA{OA@EBB@CBA@@@ABABBBKC)"
    R"(DBB@CA@E@MT~eC@w_b@@loY@@@v@AbcBq@L@;Telu,Telugu:piAAPAySL@B@V@OAH@B@CFA@BA@ACAIFHyaC@V@)"
    R"(;Thaa,Thaana:ko@@MAA@_AIuGq@_q|@@I@;Yiii,Yi:`_KADIAG~E@cwZlc@Bv@ysUD;Tglg,Tagalog:_wDUH@)"
    R"(TA;Hano,Hanunoo:_xDV;Buhd,Buhid:txDAHS;Tagb,Tagbanwa:txDAh@L@B@A;Cprt,Cypriot:_g_ABCl@BH)"
    R"(_u@EA@@k@@AB@A@;Limb,Limbu:djA@y{B^@KCKC@BK;Linb,Linear_B:___AK@Y@R@A@NAMa@zBDBCl@BH;Tal)"
    R"(e,Tai_Le:_aCIegA]AD;Bugi,Buginese:_oE[AAn|b@@;Glag,Glagolitic:cc@@A@wzH_BbN@j`]@okmAF@PA)"
    R"(F@A@D;Sylo,Syloti_Nagri:cjAA_CIoof@l@;Java,Javanese:_ki@mA@JCA;Kali,Kayah_Li:_gi@o@;Lina)"
    R"(,Linear_A:fg_Al@ke@vHHUIG;Mand,Mandaic:_q@@~N[A@;Nkoo,Nko:ko@@M@B@_Lz@AB}h|@A;Perm,Old_P)"
    R"(ermic:bc@@ku~@j@;Phag,Phags_Pa:a_EA@@y`c@w@;Cakm,Chakma:enAIoq@Iud_At@@Q;Kthi,Kaithi:ejA)"
    R"(I_uf@IeaYbAI@;Mani,Manichaean:_q@@~b`Af@CK;Phlp,Psalter_Pahlavi:_q@@~h`AQFCKF;Dupl,Duplo)"
    R"(yan:__nBjBDLBHFIAG;Gran,Grantha:piAAPA_SM{eC@@A]BBAu^@no{@C@GAAAU@F@A@D@IAAABA@E@DFAFBDz)"
    R"(aBA@@;Sind,Khudawadi:cjAAiuf@IurYz@DI;Shrd,Sharada:piA@d{C@@@AAA@~c|@_B;Takr,Takri:cjAAi)"
    R"(uf@IeqZy@EI;Khoj,Khojki:evAI_if@IemYQ@n@;Tirh,Tirhuta:piAAPAk{C@|xa@IeaZgAGI;Mahj,Mahaja)"
    R"(ni:cjAK_uf@IugYf@;Modi:o`i@IemZdAJI;Mult,Multani:erAIo_aAF@@@C@N@J;Adlm,Adlam:~o@@_@@~tw)"
    R"(BkACICA;Gonm,Masaram_Gondi:cjAAy{cAF@A@k@B@@A@HGI;Dogr,Dogra:cjAK_uf@Ie}Z{@;Gong,Gunjala)"
    R"(_Gondi:cjAAy~cAE@A@d@@A@EFI;Rohg,Hanifi_Rohingya:ko@@M@B@_@@rC@jp`Ag@GI;Sogd,Sogdian:_q@)"
    R"(@nfaAi@;Nand,Nandinagari:cjAA_[Ix~B@G@F@txa@Eij[GAm@AJ;Yezi,Yezidi:ko@@M@B@_AIu_aAi@@BAA)"
    R"(;Cpmn,Cypro_Minoan:_g_AAmsJbB;Ougr,Old_Uyghur:_q@@pd`A@|b@Y;)";

constexpr char kBidiClassText[] =
    R"(L,Left_To_Right:`AYEYn@@I@C@DV@^@`MAFMAMDH@`CCAG@DA@@mB@kCF_G@AuZv@@@@CGC@BFIA\@y@@CCG@S)"
    R"(AMAF@A@AAx@@CACAABB@]AB@JAx@@CD@AC@SAL@GE@@y@@A@@CG@FAJA]@|@@K@d@GD@B@v@@@BDB@CFAJASFA@y)"
    R"(@@NASA[Ax@ACCG@SA\@gA@FB@@yA@AFC@FGaB@AHJFhAAZ@@@@Dr@M@D@ADJ@c@H@eBC@E@AAAXACBOCL@AAE@N@)"
    R"(~TBo@IeB@~R@YAtBB\A]A]A_AA@FG@AJF@@@QIEOtBAa@@uBBCAH@EBC@BAwCa@VAA@y@@@F@@@@AGEIA@o@^p@C)"
    R"(o@@@D@@D@g@HKA_@CAA@Bw@@@AB@@By@GAAwCB@L@FC@E@BAeE_A|L@@BJBLBLBLA@M@aBBJ@NPpANA@C@AI@@BD)"
    R"(E@@@@@@C@JACDDCAOh@BCeLdAY@pCXJT{@mAaM@rI_GsRA_@@hBdFECBFF~B@_B}Ba@Y@xAKuEYKCDBXHCA@DADB)"
    R"(xACB@yA@cEc@x@Ap@O[Bq@NKCfDCbBA^@_mE_AosTv@eIB~AP]AoAAMa@eB@xB@B@C@XA@DJAy@CkAAYQL@e@GXJ)"
    R"(m@Bo@@ACAAf@@bAEAAAAK@G@n@@r@@@BAADA@@i@AG@rBAxB@A@C@nxR|VEr@@R@CCoC@_@YEYJyBF@F@O`G@}@l)"
    R"(ABLB@{A@aF[yBDdc@__A@@u@NJSI@AAIBp@CAAF@|@Bc@D@G}@@KAs@HICA@~ABA@@AE@A@|C@BGTAx@AB@d@FBD)"
    R"(bEGAB@@V@sAE@@CA@AmFCEA@AZAtAGA@@A^L}@@@@AE@@dBBAC@DbGH@A_GA@@C@oCCAAC@_@EAAg@EACG@HEABm)"
    R"(@L@AuKF@EsAUAF@A@AyBEB@@A@F@@gAAB@@@zIAJAs@DD@@@qC\maD@ENysLDz@Fw_@@~@CnA@@@wdRA@C{qCm@A)"
    R"(V_PBHOAF]Cz@ATeAyDvAc[@x@@x@@x@@x@@Iq@_Ov@Cq@G@M@UD@Noi@F@PAF@A@DcB@_DFvJ@|@CN@kNCoWk`AC)"
    R"(cBKNAN@N@d@IO^@y@E|@@qDEyCw]CPBLBvBC~AEKC@NKCw@GIEg@G]AAmAsIKMALBHFm@@FGMCHFHFrC@v@d@Ic_)"
    R"(@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@a_C}~z@A}~~@A}~~@;R,Right_T)"
    R"(o_Left:ok@@l@@@@A@A@@w@_Mj@HACB@WC@H@B@Dj@BCn|D@lwu@@@I@e@odB~G@`FB@ADCg@BC@dDAqAF_M_A_H)"
    R"(^k@AR_Ao@_AQCyB__u@oEFlBFdXoA_AoAoD_G_G;EN,European_Number:o@IwBAD@up@IujE@BEEI}^Ssru@If)"
    R"(]Zqet@q@_gEJdvAI;ES,European_Separator:j@@@@kaGAMAeK@ugu@@wXAfD@@@;ET,European_Terminato)"
    R"(r:b@B{BCIA|e@@xBA~A@f[AF@tF@fG@dQ@zkA@saADjBo@}A@cF@cp`@AdpT@HAwCByEABAu~FC}wo@@;AN,Arab)"
    R"(ic_Number:_o@EyAI@AoB@qLAoA@la`AIeH^;CS,Common_Separator:k@@@AI@dB@jj@@apE@S@jov@@@@A@uD)"
    R"(@@AI@;B,Paragraph_Separator:I@A@MBeB@b|F@;S,Segment_Separator:H@@@R@;WS,White_Space:K@R@)"
    R"(~qD@~jAJ\@u@@_|B@;ON,Other_Neutral:`@ABDOEYEYCa@@CC@A@AC@@BADV@^@`MAFMAMDH@PsBAG@DA@@mB@)"
    R"(rK@AAvBAEAmE@I@kGCx^E@@|BFzTCqa@IeB@ySArIIEJtH@BAwCa@|l@@@BJBLBLBLAPWLN@Y\BLBpBA@C@AI@@B)"
    R"(DE@@@@@@OACDDCAOh@BCaCAaHdAY@pCXJTg@aBaM@rI_GsRA_@@hBdFEMF_G}Aa@Y@xAKuEYKDCBXN@DADBzAAB@)"
    R"(yA@cEc@x@Ap@O[Bq@NKCfDCbBA^@_mE_AosTv@eIBbB@IA_Ca@eB@~CCgACqVAqmSQ~B@l@BOIU_@@@A@@H@AAB@)"
    R"(@A@tCABDOEYEYJ{BBBFIDbG@}@lABLB@}z@@xOFqg@Syn@LgjAGCPo~R@eoWATaAB@yDvAc[@x@@x@@x@@x@@kxD)"
    R"(AmGk@CcBKNAN@N@d@TD^@y@E|@@qDEyCw]CPBLBvBC~AEKC@NKCw@GIEg@G]AAmAsIKMALBHFm@@FGMCHFHFrC@v)"
    R"(@;LRE,Left_To_Right_Embedding:i`G@;LRO,Left_To_Right_Override:l`G@;AL,Arabic_Letter:go@@)"
    R"(A@@@Lo@a@B@dBNAFAIV@]ZzAJN_Do@AEGi@es{@mNQ~B`@LrBnC`oBc@CGIE_K|@r@UJ^_gv@oA_AoAoDoFAM;RL)"
    R"(E,Right_To_Left_Embedding:j`G@;RLO,Right_To_Left_Override:m`G@;PDF,Pop_Directional_Forma)"
    R"(t:k`G@;NSM,Nonspacing_Mark:_WoBrGFfGl@@@@A@A@@gAJo@TO@dBFAEAA@Cb@@]ZzAJy@HH@WC@H@B@Dj@B{)"
    R"(@Gi@W@_@v@@@@CGC@BFIA\@y@@CCG@SAY@AAx@@CACAABB@]AB@JAx@@CD@AC@SAUE@@y@@A@@CG@FAJA]@|@@K@)"
    R"(q@@B@v@@@BDB@CFAJA\@y@@NASA[Ax@ACCG@SA\@gA@FB@@yA@AFKGaB@AHJFhAAZ@@@@@v@M@D@ADJ@c@H@eBC@)"
    R"(E@AAAXACBOCL@AAE@N@~TBq\B\A]A]A_AA@FG@AJH@l@B@@tBAa@@uBBCAH@EBzEAA@y@@@F@@@@AGEIA@o@^p@C)"
    R"(o@@@D@@D@g@HKA_@CAA@Bw@@@AB@@By@GAAwCB@L@FC@E@BAeE_AoU`@}~ABlC@_B_@iPCjBAsm\C@I_@AoAAoG@)"
    R"(B@C@XAD@vCAYQL@e@GXJm@Bo@@ACAAf@@bAEAAAAK@G@n@@r@@@BAADA@@i@AG@mF@A@C@oxR@`VOOOl]@aF@tCD)"
    R"(es@B@ADCg@BC@dDA|PCbKAoABeAJp@CzB@u@Nh@@AAIBp@CAAF@|@Bc@D@G}@@KAs@HICA@~ABA@@AE@A@|C@BGT)"
    R"(Ax@AB@d@FBDbEGAB@@V@sAE@@CA@AmFCEA@AZAtAGA@@AiB@@@AE@@dBBAC@DbGH@A_GA@@C@oCCAAC@_@EAAg@E)"
    R"(ACG@HEABm@L@AuKF@EsAUAF@A@AyBEB@@A@F@@gAAB@@@zIAJAs@DD@@@|fD@ENysLDz@Fw_@@~@CpA@wdRA`rCm)"
    R"(@AV_PBPGAF]CsCBz|@v@Cq@G@M@UD@Noi@F@PAF@A@DcB@_DFvJ@|@C{NC_^FlBFt|dWoF;BN,Boundary_Neutr)"
    R"(al:?HDMbBE@YL@_zD@{~@BqAECE_jv@_@nG@oFHDA_dn@CneDGbsJA}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@)"
    R"(A}~~@A}~~@A}~~@A}~~@A}~~@aGoFooB}~z@A}~~@A}~~@A;FSI,First_Strong_Isolate:gbG@;LRI,Left_T)"
    R"(o_Right_Isolate:ebG@;RLI,Right_To_Left_Isolate:fbG@;PDI,Pop_Directional_Isolate:hbG@;)";

constexpr char kBinaryPropertyText[] =
    R"(AHex,ASCII_Hex_Digit:o@IFEYE;Alpha,Alphabetic:`AYEYn@@I@C@DV@^@iMCKMDF@@@uA@i@D@AAC@@E@@)"
    R"(B@@@S@rA@jCGeD@e@A@Eh@f@M@@@A@A@@GZCC\JDw@@FMeB@GCGCBIBA@Oo@LdBW`@HAC@DWARRXFJDW@EPi@IKB)"
    R"(FEkA@O@BCNLR@GAAAU@F@@BCBGAAAA@@G@CA@DKAI@CB@ECAAU@F@A@A@ACDCAAAC@FC@@PEJB@H@B@U@F@A@DBH)"
    R"(@B@AB@NCTCCB@GAAAU@F@A@DBGAAAAHACA@DL@OA@EBB@CBA@@@ABABBBKCDBB@BB@E@g@L@B@V@OBG@B@BGA@BA)"
    R"(@AC[C@G@B@V@I@DBG@B@BGAEA@CLBKL@B@h@AG@B@B@@DCFDUE@B@QBW@H@@AFGE@@@GQALy@DFE@r@A@@@D@W@@)"
    R"(@R@BAD@@E@MC_@@~@G@c@CRCO@c@bAv@@@ADO_AICAe@@@D@Aj@@lI@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbA)"
    R"(d@OOuAAEBkRAP@YDjABJFSJTKSKL@B@AKs@ARM@C@bAxAFj@DeAI^@KCHV]ADJk@CYu@[C~@ASq@@VAJBp@s@@N@)"
    R"(Gr@i@ACIk@@JMv@UBIc@AHFj@ABh@C@E@AB@D_Ef@MJuGAEAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FsB@L@)"
    R"(OLdB@C@AI@@BDE@@@@@@C@JACDDC@Ph@lXs@uw@dFECBAKe@@@D@Aw@F@OVHF@F@F@F@F@F@F@F@_@n@@tMBXHFD)"
    R"(ADCuAEB@yA@CDj@@}AP_@o@O_O_mE_AlsTbAm@AlGBOIASn@DGBpBf@HAfBA_ADA@@@DWS@`@Ws@KcA@@k@EB@@B)"
    R"(I`@Db@L\Br@@KN@OOID@v@HMQVBdA@@@@WBAOACJEAEAEHF@F@j@@MEzBTc|IKVCp@cgGmJAiBe@FKDDK@L@D@@@)"
    R"(A@A@kB`@jJQ_AAu@g@KsBD@fCc@YEYJxABEAEAEABb@K@Y@R@A@NAMa@zBdAt@jG\Bp@n@_@L]Dj@D]Ac@CG@Di@)"
    R"(}CQc@Cc@Cg@Gs@KJ@N@F@A@J@N@F@AbAvHHUIGWE@i@@HdAEA@@k@@AB@AVIVH^`AR@AIUIYeAw@EA_AC@ADG@B@)"
    R"(\i@\B\b@G@[Zu@IUIRLQmBhAv@r@Lr@Lg@wIi@@ABAmA\I@GUi@Qm@TZVHeAj@DIx@H@LXVr@PCGb@B@H_A@CHAI)"
    R"(@@@b@Q@a@A@EC}@F@@@C@N@IFx@VC@GAAAU@F@A@DBGAAAAB@E@DF{CaA@B@CSB]aAAA@@wDu@AFXEa@~@@@B@z@)"
    R"(u@A@fAZAMTFxDx@fB_A^GA@AG@A@]@AAAAC|AGAm@AE@@@AZr@AIPgAD@QhAfGH@l@@F@@p@]AU@MhAF@A@k@B@@)"
    R"(A@B@@AAWE@A@d@@A@C@@fIVHP@h@BBnB@nAy[eBnBPcEkqA`BNo`@PEx|BfQxlGxPF^PnAP]Qo@OC^TDRoT_A_Cj)"
    R"(ACx@FP_AA@@KAMw~DGue@i@HfvGC@F@A@bHN@\BA@MCGkKcgAjBDLBHFIC@`zDtA@fA@AA@AAAC@K@@@F@`A@CAG)"
    R"(@F@[@C@D@@BF@sIAX@X@^@X@^@X@^@X@^@X@Gsx@^EEtEF@PAF@A@DD}@`@@oBl@IFO@`I]Qk@cN[sVF@C@A@N@d)"
    R"(Ez@cAB@B@sd@C@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@PsRYEYEYurB_)"
    R"(vh@_@y`CE}EAasDMphF~_B}Oan@jyCD_bC;Bidi_C,Bidi_Control:{o@@pnEAYDv@C;Bidi_M,Bidi_Mirrore)"
    R"(d:g@AQ@@@[@@@\@@@l@@N@}rBC|y@A{kAAIAu@AMApD@_ECBEB@BABC@C@@@@CHD@@QDCHA@@@GA^ACD@HAARDAH)"
    R"(DAACWAOGCSAFA|`@MiA@AC@A@BDCDBBMrKUAE@MG@FEB@CD@AADC@@BAAIEAAKR@CA@@@A@@CDAEBWAJACC@AAAC)"
    R"(j@AG@g@D@@@BDDBC@BD@@_G@bOCBA@AMAAIj@GjLIAG|pr@EDAaDAQ@@@[@@@\@@@@A@Avzt@@x@@x@@x@@x@@;C)"
    R"(ased:`AYEYn@@I@C@DV@^@bE@CCoE@c@FA]D_B@i@CAAAC@@E@@B@@@S@rA@jCGeD@e@Hh@vwAe@@@D@Aj@@C_Tu)"
    R"(AAEacAHFj@AB_A_E_AuGAEAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FsB@L@OLdB@C@AI@@BDE@@@@@@C@EC@)"
    R"(ACDDC@P_@BApXs@uw@dFECBAKe@@@D@qg]m@Q]cCeBBC@z@DA@@@DWD@BtXj@@MEoA_yRFKDh_@YEYdd@oA_Bc@C)"
    R"(c@sBJ@N@F@A@J@N@F@AbM@AB@i@@Hde@r@Lr@l|A_A_jT_A_kXtA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@C@D@@BF)"
    R"(@sIAX@X@^@X@^@X@^@X@^@X@Gsx@I@SEEdG}@qcAcAk~@YEYEY;CI,Case_Ignorable:f@@E@J@b@@@@fA@C@@@)"
    R"(C@AAvN_ECAC@HA@@zFFnE@D@p@l@@@@A@A@@k@@JEIJ@@b@@ITO@dBG@I@C`@@@@]ZzAJy@JC@A@WWj@Bk@@FAEG)"
    R"(h@y@v@@@@CGC@BFIAL@N@y@@CCG@SAY@AAx@@CACAABB@]AB@JAx@@CD@AC@SAUE@@y@@A@@CG@FAJA]@|@@K@q@)"
    R"(@B@v@@@BDB@CFAJA\@y@@A@E@DASA[Ax@ACCG@SA\@gA@FB@@yA@AFJHaB@AHH@@FhAAZ@@@@@v@M@D@ADJ@c@H@)"
    R"(eBC@E@AAAXACBOCL@AAE@N@}A@_RBq\B\A]A]A_AA@FG@AJB@D@l@Dr@@`AAa@@uBBCAH@EBzEAA@y@@@F@@@@AG)"
    R"(EIA@f@@G^p@Co@@@D@@D@g@HKA_@CAA@Bw@@@AB@@By@GAA_AEqAB@L@FC@E@BAq@~@L@a@dB|L@@BJBLBLBLAKD)"
    R"(GAI@A@ADp@D@I@@L@OLr@`@j{AApBB|B@N@_B_@n@@tM@c@CBDD@|AE|ABuwZ@af@EmG@aBC@I@@[CoAAMa@mA@V)"
    R"(BfBBBAG@B@C@XAD@vCAYQL@e@GXJm@Bo@@ACAAP@TAaAEAAAAK@G@b@@J@r@@@BAADA@@Z@MADA@@cBDHBxB@A@C)"
    R"(@oxR@rCP|POB@KOa@@A@hD@F@E@J@b@@@@n@@l@AbA@TB`O@aF@tCDd_@E@i@@HeQB@ADCg@BC@dDA|PCbKAoABe)"
    R"(AJp@CzB@u@Nh@@AAIBp@CAAA@C@I@q@Bc@D@G}@@KAs@HICA@~ABA@@AE@A@|C@BGTAx@AB@d@FBDbEGAB@@V@sA)"
    R"(E@@CA@AmFCEA@AZAtAGA@@AiB@@@AE@@dBBAC@DbGH@A_GA@@C@oCCAAC@_@Ig@EACG@HEABm@L@AuKF@E@@qAUA)"
    R"(F@A@AyBEB@@A@F@@gAAB@@@zIAJAs@DD@@@lfDPENysLDz@FHCj_@@~@P_AA@Aj_OC@F@A}cBA@C{qCm@AV_PBHO)"
    R"(AF]CsCBz|@v@Cq@G@M@UD@Noi@F@PAF@A@DD}@`@@_DMoJ@|@CzND_^FlBGntAD`_bW@]_B_CoF;CWCF,Changes)"
    R"(_When_Casefolded:`AYyA@IV@G_@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@)"
    R"(@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@A@@@A@BAC@A@BBA@A@@@@)"
    R"(@A@@A@@A@B@@@AB@FA@A@A@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@AA@@@B@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@FA@AA@@C@@@@@@@@uF@i@@@@B@G@E@@B@@@A@P@HU@KBBA@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@AAA@@@AAr@o@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@Ae@o@@wwAe@@@D@iXEacAHFj@AB_I@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@DAA@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@HGGEIGGGGEJ@@@@@@@GGOo@ABA)"
    R"(EDBAEJCKDDBAEhH@BAE@l@OR@qXYox@o@o@@@BA@@@@@@C@@A@GB@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@G@@@C@li]@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@@fC@@@@@@@@@@@@@B@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@I@@@@A@@@@@@@@C@@@A@@@B@@@@@@@@@@@@@@@@@@@@)"
    R"(D@D@@@@@@@@@@@@@@@C@@E@D@@@[@yZoA_yRFKDh_@Yde@g@gCc@{CJ@N@F@Aiv@r@l~A_@_kT_@_t]a@;CWCM,C)"
    R"(hanges_When_Casemapped:`AYEYy@@IV@^@_A@sA@L@MAMAA@@C|A@QEZ@A@@@ABA@@@A@DA@@AA@F@A@@ABED@)"
    R"(IAeD@i@CAABB@@E@@B@@@S@n@B`@@D@dCGeD@e@If@wwAe@@@D@Aj@AB_TuAAEacAHFj@ABxD@B@O@pB{CA@@uBA)"
    R"(EAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FhH@BAE@Z@P_@BApXs@uw@pB@A@AFeBFCBAKe@@@D@qg]m@Q[eCM)"
    R"(A}@HNBBAD@X@ZDACCZA{Y@[oA_yRFKDh_@YEYdd@oA_Bc@Cc@sBJ@N@F@A@J@N@F@Abu@r@Lr@l|A_A_jT_A_s]c)"
    R"(A;CWKCF,Changes_When_NFKC_Casefolded:`AYdA@F@@@A@@@ACAB@B@V@G_@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@B@@A@@@@@@B@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@A@@@@@@@A@@@A@BAC@A@BBA@A@@@@@A@@A@@A@B@@@AB@FI@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@AC@B@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@FA@AA@@C@@@@@@@@`BH^EADzAA@BH@_@@@)"
    R"(@@@@@B@BACF@@@A@P@HU@KG@@@@@@@@@@@@@@@@@@@@@@@@@B@A@@@AAr@o@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@H@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@A@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@Ae@o@@s)"
    R"(C@wAC~UG{BA@@rA@A@a@BA@|FAtU@~B@g@Am@@u@@H@C@C@C@K@H@@DF@P@H@C@C@C@K@eFe@@@D@m@@aBAvSEu\)"
    R"(AtADob@HFj@ABkBB@J@Q@[L@a@d@_A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@DAA@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@HGGEIGGGGEJ@@@@@@@GG@@@@@@@@@@@@@@Ao@ABAMAHB@CC@BB@CGABAG@O@@D@KBBEBA@AC@)"
    R"(@@GBL@FRAZ@LJ@vAC@B@J@AADAB@@@@@@@C@J@ECDEo@B@D@aDA@AwFAtHjC`h@@fBBdB@bHo@o@@@BA@@@@@@C@)"
    R"(@A@ED@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@G@@@C@{B@nH@rA@KuEi@@t@@@B_BAA@~A@p@}ABM_B^@g@Gn@@_K_q[@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@@@AcC@@@@@@@@@@@@@B@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@G@@@@A@@@@@@@@C@@@A@@@B@@@@@@@@@@@@@@@@@)"
    R"(@@@D@D@@@@@@@@@@@@@@@C@@E@D@@@XCAAaZCH@EoA_iRmGA@@@AI@@@@AABcAAiBe@FKDD@@W@D@@@A@A@kB`@j)"
    R"(JQ_AAu@g@LBYUTAK@R@CCB@@@fCA@@}DBEAEAEABBF@F@Hf_@g@gCc@{CJ@N@F@AjND@i@@Hde@r@l~A_@_kT_@_)"
    R"(qRCydDFMG_AE~PtA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@C@D@@BF@sIAcHAq@o`A}@qcAa@}e@C@Z@A@@A@@I@C@)"
    R"(@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@PcQJD^@_@YBb@@nBBLk@CHFA}kAIe_~@}Oan`U)"
    R"(__C;CWL,Changes_When_Lowercased:`AYdBV@F`@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@A@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@BA@@@A@BAC@)"
    R"(A@BBA@A@@@@@A@@A@@A@B@@@AB@FA@A@A@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@AA@@@B@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@FA@AA@@C@@@@@@@@`H@@@B@G@E@@B@@@A@P@Hb@@G@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@D@A@@AAr@o@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@Ae@hyAe@@@D@qUuAycAj@AB_I@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@HGGEIGGGGEJ@@@@@@@GGWGGGGGGDJ)"
    R"(DJCKDJDhH@BAE@l@OR@qXYox@o@o@@@BA@@@@@@C@@A@GB@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@G@@@C@li]@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@@fC@@@@@@@@@@@@@B@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@I@@@@A@@@@@@@@C@@@A@@@B@@@@@@@@@@@@@@@@@@@@D@D@@@)"
    R"(@@@@@@@@@@@@C@@E@D@@@[@jxTYde@g@gCc@{CJ@N@F@Aiv@r@l~A_@_kT_@_t]a@;CWT,Changes_When_Title)"
    R"(cased:`BYy@@h@W@G@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@)"
    R"(A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@BA@@@A@B@D@A@BAB@A@@@@@A@C@A@B@@@A@B)"
    R"(@@@C@@A@A@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@B@@@@B@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@B@@@@@@@@@@@@@@@@@G@AA@@C@@@@@@@@E@A@@@ABA@@@A@DA@@AA@F@A@@ABED@IAeD@j@@@@B@BBQ@Zb@@ABB)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@D@@A@A@s@o@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@p@f@orBEacAHoF@B@O@qB@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@FD@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@HGEIGGGGEIGGGGMAGGGGGGD@AE@BB@A)"
    R"(GCAAGGIB@AuI@`@OC@jYYey@o@@@BA@@@@@@E@A@I@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@G@@@C@Ke@@@D@rg]@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@@fC@@@@@@@@@@@@@B@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@I@@@A@@@@@@@@@C@C@@AA@@@@@@@@@@@@@@@@@@@J@@@@@)"
    R"(@@@@@@@@@@C@@@E@D@@@[@{Y@[oA_yRFKDh`@Yle@g@gCc@zCJ@N@F@Abw@r@l}A_@_kT_@at]a@;CWU,Changes)"
    R"(_When_Uppercased:`BYy@@h@W@G@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@)"
    R"(@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@BA@@@A@B@D@A@BAB@A@@@@@A@)"
    R"(C@A@B@@@A@B@@@DA@A@A@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@A@A@@B@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@B@@@@@@@@@@@@@@@@@G@AA@@C@@@@@@@@E@A@@@ABA@@@A@DA@@AA@F@A@@ABED@IAeD@j@@@@B@BB)"
    R"(Q@Zb@@ABB@@@@@@@@@@@@@@@@@@@@@@@D@@A@A@s@o@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@p@f@gyAj@ABwVEacAHoF@B@)"
    R"(O@qB@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@FD@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@HGEIGGGGEIGGGGMA)"
    R"(t@@AC@@@BB@AC@BCAAGGIB@AC@pI@`@OC@jYYey@o@@@BA@@@@@@E@A@I@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@G@@@C@Ke@@@D@rg]@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@@fC@@@@@@@@@@@@@B@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@I@@@A@@@@@@@@@C@C@@AA@@@@@@@@@)"
    R"(@@@@@@@@@@J@@@@@@@@@@@@@@@C@@@E@D@@@[@{Y@[oA_yRFKDh`@Yle@g@gCc@zCJ@N@F@Abw@r@l}A_@_kT_@a)"
    R"(t]a@;Dash:l@@{i@@r@@`qB@d_@@h_AE|@@f@@N@eK@c_B@A@^AC@[@}L@R@nB@okr@Ad@@I@hD@~{B@;Dep,Dep)"
    R"(recated:hI@hh@@bgA@@@h`AAdeAExTAuevZ@;DI,Default_Ignorable_Code_Point:lD@`T@kU@ayAArq@At)"
    R"(ADz~@DYDp@OsfC@zcr@OnF@_D@nAHfdn@CneDGdsjW__C;Dia,Diacritic:}A@@@fA@E@C@AAvN~C@GDEPAC@HA)"
    R"(|FDpE@v@P@Z@@@A@@eCGCAeCACABBbAZzAJy@Ja@A}BGh@IO[|@@O@BC[@iA@O@mB@O@mB@O@n@B{@@O@F@vB@mB)"
    R"(@O@mB@O@lBAO@{B@{BE@@jB@LDjAAZ@@@@@CAaAB@A}@@oB@@Ag@ACDXF@@IA`UBs\ArDJH@zIBxHGA@o@NAJgB@)"
    R"(N@e@Hu@AiCA_AEqAXC@E@ABq@~@xAKd@J|L@@BJBLBLBLAofBB|H@yNEhBC~A@qj\@KA@@[AqAAMa@eBBlBAiE@Z)"
    R"(Qx@Cc@@~A@K@c@@tCB`ACr@@cBDHB_CAoxR@`WOmG@@@n@@l@AbA@{V@~c@E@i@@HiXAzPEtMBeAJp@C_E@h@@gA)"
    R"(AwBA}@@kA@HBgBAqDApA@O@WFBDlE@B@zBAzFA}B@uBArB@lGAaGAC@{C@rA@Q@pA@dL@aG@@ApA@ntDNysLDz@F)"
    R"(wa@PoAA}~NC@F@A`wFm@AV_PBBEGGAF]CasB}@aEFvJ@|@C_n@FlBB@B;EBase,Emoji_Modifier_Base:|oH@z)"
    R"(E@OCvbrB@{@BA@ABtBAAJTRB@CB@BF@@@W@hEAC@T@CAmDBBDrA@OBH@J@~P@A@GGE@HIABw@@|@A@A@@PB@LdFB)"
    R"(i@H;EComp,Emoji_Component:b@@E@DIr}F@tE@jhv@@u}{@YzNDol@Ckr`W_B;EMod,Emoji_Modifier:z~{B)"
    R"(D;Emoji:b@@E@DInB@C@l{F@K@wE@U@yAENAnJAK@eD@XJCBfE@fFAI@H@y@C@DH@A@AAA@C@A@@AA@B@BAGBD@@)"
    R"(@DKJAA@@A@@Q@AAQE@@@ABAD@AACAJADAA@DA@@@ASADE@CA@C@A@AE@@A@@@@@E@B@E@IAN@A@C@@@CB@@JAo@B)"
    R"(H@M@M@sJAnMBRAr@@C@ye@@K@xQ@@@ijnB@iE@_DAKAM@AIjAY@AV@S@AHTAmDa@AoBAA@BArAAB@fG@~@JE@WFA)"
    R"(AGK@ACA@CALAA@GAH@DBKBGBA@@@C@E@B@EuAo@eADGABCIB@@AB@AIbFKC@zGn@@I@xDoBLBHFm@@FGMCHFH;EP)"
    R"(res,Emoji_Presentation:ywGAlECB@A@hOATAq@Kj@@R@L@GAPADAG@D@T@FA@@C@A@F@CA[@b@@@@CB@@|@BW)"
    R"(@M@zYAr@@C@mdpB@iE@}D@AIjAY@@W@S@AD@BTAmD`@KH@eA@UKj@CDKPB@BfA@@@zDA~@LC@WQ@YAL@uAtAo@eA)"
    R"(E@BBABCCJAFHbFKC@zGn@@I@xDoBLBHFm@@FGMCHFH;Ext,Extender:vD@wOAmZ@xL@yY@oV@~B@biA@w@@bR@m)"
    R"(K@cA@h{C@j@DfBA|ABuwZ@un@@a]@U@hC@kB@TAzbT@o_AAy}A@gRBne@@hdSA{c@A@@wi[Ae_AB;ExtPict,Ext)"
    R"(ended_Pictographic:hD@C@l{F@K@wE@U@yAENAnJAK@~A@eA@XJCBfE@fFAI@H@y@C@E@K@qBIuBAJ@@@@E@B@)"
    R"(E@IAN@A@C@@@CB@@JDl@BH@M@M@sJAnMBRAr@@C@ye@@K@xQ@@@ejnB_GLB^@{@EKAM@AIQx@ZNI@S@AH@CHqLD})"
    R"(HGiGo@_CsBKtAj@KCw@GIEg@G]qAKn@@I@xL_G}^;Gr_Base,Grapheme_Base:_@~A`@L@qQoBGAECF@@@S@_FF)"
    R"(eD@e@Aq@ABm@@@@A@A@HZCEPIJ@@m@TO@dBG@EAA@C_@A@@]\xAJ@Mj@HFBWC@H@B@FN@XD@@JD^Pi@x@v@@@@CG)"
    R"(C@BFIA\@A@GAAAU@F@@BCB@@AEAAA@@LA@BCWD@@ECAAU@F@A@A@ACBWC@@FIAB@@K@@H@B@U@F@A@DBCG@@AB@N)"
    R"(ACKF@GA@GAAAU@F@A@DB@A@EAAANA@BCQJ@@EBB@CBA@@@ABABBBKD@@ABB@BB@TTEB@G@B@V@OB@BCRBA@AACIF)"
    R"(I@J@B@V@I@DBA@A@AAA@APA@ACI@BMJ@B@h@A@@ADB@B@ACB@ICYAA@QBW@H@@AFHAEFFIABKo@@AJGGLd@A@@@D)"
    R"(@W@@@I@AH@AD@@HIAC_@WAZ@@@@@M@c@Q@D@ADp@G@E@Ld@l@C@E@AAAXACBOCL@AAE@N@g@@@D@AxJ@CAF@@@CA)"
    R"(h@@CA`@@CAF@@@CAN@x@@CAbAD\BYEuAAEA|SBxAFQB@HRABHQML@BNs@A@FG@AJHBIEIEJDIExAFDAa@@@DeAI^)"
    R"(CCABCA@EF@Bi@ADJk@CYEJBx@AABw@@@H@@AGELIEIEMuAo@F@@D@IBZHJB_@CAA@Bw@@@AB@@BAGo@GADNB{@Fj)"
    R"(@AJJ@L@FC@E@BA@D_E_AuGAEAe@AEAG@@@@@@@^At@@N@MAE@RAB@H@JDWFp@OAAZ@LB`@~@kCCvSXJTsw@A_@@w)"
    R"(IBADl@@@D@Aw@FANVHF@F@F@F@F@F@F@F`@}Aa@Y@xAKuEYKCi@EO@uACdBDj@@}A@sAKn@@lr[Bv@H{ISn@C@I_)"
    R"(@AoAAEGjEDA@@@DWO@B@C@XADCIEw@GcAIKWL@e@GXJAJ]Eo@@ACAAO@JCF@X@h@EAAAJB@G@@AIA_@@r@@@BAAD)"
    R"(A@@@WPAGJEAEAEHF@F@{@CtB@A@CBIEc|IKVCp@cgGmJAiBe@FKDD@@W@D@@@A@A@|BO|LAu@F@_@OOIUb@@R@CC)"
    R"(D@fCC|CA^BEAEAEABBF@FLAAK@Y@R@A@NAMa@zBDBCl@BwA@LB@n@l@bC\Bp@OZCc@H]De@I]@d@CMi@}CAIEc@C)"
    R"(c@Cg@Gs@JK@N@F@A@J@N@F@AbAvHHUIGWE@i@@HdAEA@@k@@AB@AV@gAGHo@R@AD`@BZD@_Aw@CSAn@NC@B@\IHF)"
    R"(HF_A_@d@EKHu@B\AZDYFCKFoAhAv@r@Lr@Fi@KIeH^@i@B@AAmAg@GUJHUQCCe@[SVH@@u@NFC]@AA@Kp@CAAA@C)"
    R"(MXFIHc@D@HQGb@@BJs@HICA@O@SJQ@[BA@@AE@A~@F@@@C@N@JEn@@BLIGA@GAAAU@F@A@DB@@@@CAAABA@KF{Cw)"
    R"(@GAB@@T@@@B]o@@AE@@A@@A@ACGIeDn@@AECA@AZc@r@GA@@ACJIELRj@@@@AE@@AEIu@ZDAC@HVxDn@H@A@cBrA)"
    R"(KGA@AG@A@W@D@AC@@C@BHIeAGAi@GC@CZ@Ig@EACGH@EABm@L@AHLhAFIuFH@e@M@@EI\B_@X@F@A@jAF@A@e@T@)"
    R"(HIEE@A@d@CA@@@@FIuHRACHN@c@GA@@@VuA@Nq@Lz[eBnB@DJcEkqAbBLo`@PEx|BfQxlGxPF^@ICpA@IE]F@Io@)"
    R"(FNII@F@TDRoTzAdBjADw@JL_ACKAMw~DGue@i@HfvGC@F@A@bHN@\BA@MCGkKcgAjBDLBHFIA@A@otCsB{@uFIf@)"
    R"(A{@@@BCTAF]C|@TaAB@yBSKSKvAHXfCtA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@C@D@@BF@sIAcHAqPv@Cq@G@M@F)"
    R"(sb@^EEdG}@qCl@IFAICA_I]Qk@CID@oM[CIeVF@C@A@N@dEAHo@cAF@CICApWcAkA|@aEC@Z@A@@A@@I@C@@@@E@)"
    R"(C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@Ps@AmGk@CcBKNAN@N@d@ImDw@\Lk@CHFAMEyCw]CPBL)"
    R"(BvBC~AEKC@NKCw@GIEg@G]AAmAsIKMALBHFm@@FGMCHFHFrC@v@d@Ie_@_vh@_@y`CE}EAasDMphF~_B}Oan@jyC)"
    R"(D_bC;Gr_Ext,Grapheme_Extend:_WoBrGFfGl@@@@A@A@@gAJo@TO@dBFAEAA@Cb@@]ZzAJy@HH@WC@H@B@Dj@B)"
    R"({@Gi@W@_@v@@@@CGC@BFIA\@y@@@@ACG@H@IAY@AAx@@CACAABB@]AB@JAx@@CD@AC@SAUE@@y@@@A@CG@FBIA]@)"
    R"(z@@@@K@H@g@@B@v@@@BDB@CFAJA\@y@@A@A@B@DAFAJA[Ax@A@@ACG@H@IA\@gA@C@AB@@G@pA@AFKGaB@AHJFhA)"
    R"(AZ@@@@@v@M@D@ADJ@c@H@eBC@E@AAAXACBOCL@AAE@N@~TBq\B\A]A]A_AA@FG@AJH@l@B@@tBAa@@uBBCAH@EBz)"
    R"(EAA@y@@@F@@@@AGEIA@o@^p@Co@F@@D@g@HKA_@CAA@Bw@@@AB@@By@GAAwCB@L@FC@E@BAeE_AkO@bE`@}~ABlC)"
    R"(@_B_@iPEhBAsm\C@I_@AoAAoG@B@C@XAD@vCAYQL@e@GXJm@Bo@@ACAAf@@bAEAAAAK@G@n@@r@@@BAADA@@i@AG)"
    R"(@mF@A@C@oxR@`VOOOmJA|Q@aF@tCDes@B@ADCg@BC@dDA|PCbKAoABeAJp@CzB@u@Nh@@AAIBp@CAAF@|@Bc@D@G)"
    R"(}@@KAs@HICA@~ABA@@AE@A@|C@BGTAx@A@@@@U@MFBDbEGAB@@V@pA@AE@@A@@A@AjF@ACEA@AZAtAGA@@AiB@@@)"
    R"(AE@@dBBAC@DbGH@AtF@IA@@C@oCCAAC@_@Ig@EACG@HEABm@L@AuKF@E@@qAUAF@A@AyBEB@@A@F@@gAAB@@@zIA)"
    R"(JAs@DD@@@|fD@ENysLDz@Fw_@@~@CpA@wdRA`rCm@AV}O@@BCDGGAF]CsCBz|@v@Cq@G@M@UD@Noi@F@PAF@A@Dc)"
    R"(B@_DFvJ@|@C{NC_^FlBFtudW_B_CoF;Gr_Link,Grapheme_Link:liA@~B@~B@~B@~B@~B@~B@~B@lBAO@{B@nB)"
    R"(@~B@hE@sDAxu@A]@|C@lS@bF@dBAeAAjkC@es]@d@@vC@mC@kB@tH@uF@pqV@eo@@h@@M@x@@xBAjC@sB@sD@aB@)"
    R"(sF@~B@{F@~B@uB@sB@lG@bGA`D@rA@Q@pA@dL@cGApA@hLA;Hex,Hex_Digit:o@IFEYEht~@IFEYE;IDC,ID_Co)"
    R"(ntinue:o@IFYC@@Yn@@I@@@A@DV@^@iMCKMDF@@@PtB@AAC@@ED@@@S@rA@jC@DAeD@e@A@Eh@Gl@@@@A@A@@GZC)"
    R"(C\JDiACeB@GAI@RA@Oz@AdBMu@C@A@Am@Q[CJDW@EHiA@`CAI@R@GAAAU@F@@BCAHAAACG@CA@DAKI@@@AB@ECAA)"
    R"(U@F@A@A@AA@@DCAABB@FC@@FOJB@H@B@U@F@A@DAI@B@BA@NCAIHF@B@GAAAU@F@A@DAHAAABFBCA@DAI@@OA@EB)"
    R"(B@CBA@@@ABABBBKCDBB@CA@E@MIOL@B@V@OAH@B@CFA@BA@ACAIOC@G@B@V@I@DAH@B@CFAEA@CAI@BKL@B@r@@B)"
    R"(@DDCFDAIIE@B@QBW@H@@AFB@CE@@@GEIAALy@DN@If@A@@@D@W@@@VAD@@@F@IAC_@@VAEIJ@@@@@CI@c@CS@Q@c)"
    R"(@H@x@iAEmAAe@@@D@Aj@@lI@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbAABHHMOOuAAEBkRAP@YDjABJFUHUJSKL)"
    R"(@B@AKsAB@CAAI`@B@JExAFj@DeAI^@KCKIg@ADJk@CYEJd@[C~@@\AJEIL@GM@Op@lABIPHKsBKw@GIBp@AHFj@A)"
    R"(BOB@f@DuOAEAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FaAAR@[@L@OLr@LC@BKP@C@AI@@AEE@@@@@@OACDDC)"
    R"(@Ph@vrAdFEHKe@@@D@Aw@F@NWHF@F@F@F@F@F@F@F@_@dOBXN@DADCuAAF@yA@CDj@@}AP_@o@O_O_mE_AlsTbAm)"
    R"(@AlGB[So@CI@rBd@HAfBA_ADA@@@DWu@C@Rs@KeAIIEWB@@p@Ac@K\B`AMJE^@v@HMAIEVBhAWBAOADIEAEAEHF@)"
    R"(F@j@@MEzB@AAIEc|IKVCp@cgGmJAiBe@FKDDK@L@D@@@A@A@kB`@jJQ_AAu@g@KCOOOBAWB_@D@fCRIFYC@@YJxA)"
    R"(BEAEAEABb@K@Y@R@A@NAMa@zBdAt@gC@aC\Bp@N@^_@L]Dj@D]Ac@CG@Di@}CAIEc@Cc@Cg@Gs@KJ@N@F@A@J@N@)"
    R"(F@AbAvHHUIGWE@i@@HdAEA@@k@@AB@AVIVH^`AR@AIUIYeAw@EA_AC@ADG@B@\ABC@_@\B\b@G@]Xu@IUIRLQmBh)"
    R"(Av@r@Lr@Lg@GIeIi@@ABAjA_@I@G`@^Ui@TZVHfA^OH{@F@LXFIEt@@ICCGc@A@HdACC@L@@b@Q@d@EC}@F@@@C@)"
    R"(N@IFz@DIEC@GAAAU@F@A@D@IAAABA@E@DFAFBDjCjADICC]eA@@GIeDu@AHVEa@`AB@JIe@x@FIu@ZANCIEFxDz@)"
    R"(dBiATGA@AG@A@]@AAHKIeAGAm@AG@AZ~@G@GiAB@QhAfGH@l@@HNIW]AU@MhAF@A@k@B@@A@HGIEE@A@d@@A@EFI)"
    R"(uHVHP@h@BDLIuA@nAy[eBnBPcEkqA`BNo`@OUi|BfQxlGxPF^@IEnA@IE]ADJv@HCKIHTDRoT_A_CjACx@FP_AA@)"
    R"(AJAMw~DGue@i@HfvGC@F@A@bHN@\BA@MCGkKcgAjBDLBHFIBA`rCm@AV}ODBEGGAF]CsCBzLtA@fA@AA@AAAC@K@)"
    R"(@@F@`A@CAG@F@[@C@D@@BF@sIAX@X@^@X@^@X@^@X@^@X@GAq@_Ov@Cq@G@M@UD@Noa@^EEtEF@PAF@A@DD}@`@@)"
    R"(oBl@BMAIC@`I^Py@uMi@eVF@C@A@N@dEJFh@kACIed@C@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@)"
    R"(AC@F@C@C@@@I@PDB@D@PshBIe_@_vh@_@y`CE}EAasDMphF~_B}Oan@jyCD_bCoivToF;Ideo,Ideographic:e_)"
    R"(KAXHMBd]_mE_A_oS_gUmJAiBig\@Zw~DGue@i@HfbHkKcgR_vh@_@y`CE}EAasDMphF~_B}Oan@jyCD_bC;IDS,I)"
    R"(D_Start:`AYEYn@@I@C@DV@^@iMCKMDF@@@`CD@AAC@@E@@B@@@S@rA@jCGeD@e@A@Eh@fAZCCl@j@b@A@bB@@NA)"
    R"(FAIBA@O@@]\xAJ@W`@HAC@DUC@H@B@VXFJDW@EPi@y@u@B@Q@FINOCGAAAU@F@@BCB@O@LA@BMAI@GECAAU@F@A@)"
    R"(A@A^C@@RBOH@B@U@F@A@DB@Q@NAV@JGAAAU@F@A@DB@]A@BN@P@@EBB@CBA@@@ABABBBKU@s@G@B@V@OB@YBA@AA)"
    R"(]@CG@B@V@I@DB@^A@ANAPH@B@h@A@O@DBGBWEDQBW@H@@AFy@o@@AKFy@A@@@D@W@@@I@AH@AD@@TC_@@~@G@c@Z)"
    R"(DrBj@S@OECCB@BAFBCLK@Pe@@@D@Aj@@lI@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbAd@OOuAAEBkRAP@YDjABJ)"
    R"(FQLRMQML@BNs@b@@C@bAxAFh@@@DeAI^p@]ADJk@CYu@VHt@qA@|An@PGu@]LAIk@Yc@h@BIc@AHFj@ABh@C@E@A)"
    R"(B@D_E_AuGAEAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FsB@L@OLdB@C@AI@@AEE@@@@@@OACDDC@Ph@vrAdFE)"
    R"(CBAKe@@@D@Aw@F@OVHF@F@F@F@F@F@F@FePBXHFDADCuACD@yA@CDj@@}AP_@o@O_O_mE_AlsTbAm@AlGBOIASn@)"
    R"(O^AoAf@HAfBA_ADA@@@DWO@B@C@V\s@Mq@}@EB@@AJ[IVX\Fn@[@OD@IID@h@VB@GSVB@Bq@@@BAADA@@@WBAJFB)"
    R"(KEAEAEHF@F@j@@MErB\c|IKVCp@cgGmJAiBe@FKDD@@I@L@D@@@A@A@kB`@jJQ_AAu@g@KsBD@fCc@YEYJxABEAE)"
    R"(AEABb@K@Y@R@A@NAMa@zBdAt@jG\Bp@n@_@L]De@I]Ac@CG@Di@}CQc@Cc@Cg@Gs@KJ@N@F@A@J@N@F@AbAvHHUI)"
    R"(GWE@i@@HdAEA@@k@@AB@AVIVH^`AR@AIUIYeAw@EA_A@NC@B@\i@\B\b@G@[Zu@IUIRLQmBhAv@r@Lr@Lc@{Ii@E)"
    R"(AmA\I@GUi@Qm@TZVKt@x@AA@Ll@_@XYc@\@A@Gb@B@Ko@MCT@@@b@Q@XRA~@F@@@C@N@IFn@e@GAAAU@F@A@DB@Q)"
    R"(@KD}Ct@QCSB]o@SA@@wDn@h@Cc@o@S@z@j@L@fAZd@FxDk@sB_A^GA@AG@A@WN@@@}AGAf@O@@@[@Ig@F@T@Jm@R)"
    R"(@QhAfGH@d@P@p@]oBF@A@e@T@XE@A@_@M@fIRN@@L@a@{B@nAy[eBnBPcEkqA`BNo`@PEx|BfQxlGxPF^PnAP]Qo)"
    R"(@OC^TDRoT_A_CjAD@aAL_AA@@[w~DGue@i@HfvGC@F@A@bHN@\BA@MCGkKcgAjBDLBHFIezDtA@fA@AA@AAAC@K@)"
    R"(@@F@`A@CAG@F@[@C@D@@BF@sIAX@X@^@X@^@X@^@X@^@X@Gsx@^EEdG}@qCl@IFO@`I]Qk@cN[sVF@C@A@N@dEz@)"
    R"(cAF@sd@C@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@PciC_vh@_@y`CE}EA)"
    R"(asDMphF~_B}Oan@jyCD_bC;IDSB,IDS_Binary_Operator:o~JAAG;IDST,IDS_Trinary_Operator:q~JA;Jo)"
    R"(in_C,Join_Control:k_GA;LOE,Logical_Order_Exception:_qBDzBDovABA@yfc@AA@@A;Lower,Lowercas)"
    R"(e:`BYn@@I@C@c@W@G@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@)"
    R"(A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@BA@@@A@BAC@A@BBA@A@@@@@A@@A@@A@B@@@A)"
    R"(AABE@A@A@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@AA@@@B@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@FA@AA@@C@@@@@@@@dA@c@FA]D_B@j@@@@B@ACQ@Zb@@ABB@@@@@@@@@@@@@@@@@@@@@@@D)"
    R"(@@A@AAr@o@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@A@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@o@h@fyAj@@CwVEacAHvB_E`A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@HGEIGGGGEIGGGGMAGGGGGGD@AE@BB@AGCAAGGIB@AxB@L@OLlB)"
    R"(@BAB@Z@C@C@AAGCC@`@OC@jYYey@o@@@BA@@@@@@C@@A@GB@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@AF@@@C@Ke@@@D@rg]@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@BdC@@@@@@@@@@@@B@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@I@@@@A@@@@@@@@@C@@@A@@B@@@@@@@@@@@@@@@@@@)"
    R"(@@D@D@@@@@@@@@@@@@@@C@@@E@@@@@@@@@WB@@@BtXj@@MEoA_yRFKDh`@Yle@g@gCc@zCJ@N@F@AbM@AB@i@@Hd)"
    R"(g@r@l}A_@_kT_@ykXYYF@QYYYC@@@F@JYYYYYYYYYYYYYYYYY[[X@EYX@EYX@EYX@EYX@E@@sx@I@SEEdG}@sdAa)"
    R"(@;Math:j@@OB^@\@@@l@@C@d@@^@wUBA@YAABnOBloE@ZBJ@B@L@MCTDJD`ALC@BACDQ@C@AI@@AEE@BAAA@B@EB)"
    R"(M@@cAW@E@ACAC_@@@EAMkGGCSAyA@]Z@@W@JF|LAKICECAAABDM@@@AEJGDAx@@@@\CHBoI_A_G_Oo@TAE{}r@@v)"
    R"(XE@@aD@OB\@@@\@@@bC@ECr_t@tA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@C@D@@BF@sIAcHAq@_oDC@Z@A@@A@@I@)"
    R"(C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@Ps@A;NChar,Noncharacter_Code_Point:o)"
    R"(m~@_@mOA}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A}~~@A)"
    R"(;Pat_Syn,Pattern_Syntax:`@NIFYC@@YCa@F@@@A@@@AC@C@B@V@^@wwFWGNAR@IpHoU_DuR]kb@_O_C`KBCXN)"
    R"(@lgr@AdGA;Pat_WS,Pattern_White_Space:HDQ@cB@g{FAWA;PCM,Prepended_Concatenation_Mark:_o@E)"
    R"(vE@p@@_KAoA@y}`A@N@;QMark,Quotation_Mark:a@@C@bC@N@{yFGXAfoB@hMCLB`pr@C|D@C@yAA;Radical:)"
    R"(_sJY@xAKuE;RI,Regional_Indicator:en{BY;SD,Soft_Dotted:hBAcE@xG@]@s@@S@_I@aB@@@hgE@r@@L@B)"
    R"(@cC@|C@dL@uEAqxA@d|hBAq@Aq@Aq@Aq@Aq@Aq@Aq@Aq@Aq@Aq@Aq@Aq@AecA@pHAY@;STerm,Sentence_Termi)"
    R"(nal:`@@K@O@hi@@rCBsD@j@BuF@|@@@@BAdHAcv@AuW@CAdW@eEAkE@D@yHAaJCmDAAA\A{DA`AA{\AHBcnB@L@U)"
    R"(AlL@{f\@mGAbF@B@}JAuAA~A@wCArCBoCAxF@erS@BAhD@K@O@`A@svAA|f@Dk@C|DAtBC~BB`CAE@OAwAA@AkB@)"
    R"(`LAtJADNhBAxFBdO@@@zFAvAAcLAsTAiAAhxQAdC@`AAJ@rY@eoR@gnF@;Term,Terminal_Punctuation:`@@I)"
    R"(@@@JAB@}X@G@`O@x@@gA@M@@BsD@j@J@@jFAu@N^@dGAsf@AkD@CEvHAtWGdW@{BBfAA|CBB@f@CAAyHAaJCmDA@)"
    R"(B\A{DD}@A{\AHBcnB@L@C@I@@ABAkLAzf\AlGBbFD}JAuAA~A@vCBrCB~B@OAxF@crSB@ChD@I@@@JAB@`A@A@y`)"
    R"(@@o@@ec@@fE@uHAwCEcAExACw\Dk@C|DFoBC~BB`CAE@OAwADkB@`LBKAeJCBNhBAxFBdO@@@zFAvAACA}KBl@@d)"
    R"(SAiAAjh@DxnPAdC@`ABI@qYAeoR@fnFC;UIdeo,Unified_Ideograph:__L_mE_A_oSmoUA@@@AI@@@@AABum`A)"
    R"(_vh@_@y`CE}EAasDMphF~_DjyCD_bC;Upper,Uppercase:`AYdBV@F`@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A)"
    R"(@@@@BA@@@A@BAC@A@BBA@A@@@@@A@@A@@A@B@@@AB@F@A@A@A@@@@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@A@A@@B)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@FA@AA@@C@@@@@@@@`H@@@B@G@E@@B@)"
    R"(@@A@P@Hb@@ABB@@@@@@@@@@@@@@@@@@@@@@@D@A@@AAr@o@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@A@@@@@@@@@@@@A@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@Ae@hyAe@@@D@qUuAycAj)"
    R"(@AB_I@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@H@@@@@@@@@@@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@HGGEIGGGGEJ@)"
    R"(@@@@@@GGgACKCKCKDJCeG@C@BBABA@BDE@@@@@@CACIAD@YOR@qXYox@o@o@@@BA@@@@@@C@@A@GB@@@@@@@@@@@)"
    R"(@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@G)"
    R"(@@@C@li]@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@R@@@@@@@@@@@@@@@@@@@@@@@@@@@fC@@@@@)"
    R"(@@@@@@@@B@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@@I@@@@A@@@@@@@@C@@@)"
    R"(A@@@B@@@@@@@@@@@@@@@@@@@@D@D@@@@@@@@@@@@@@@C@@E@D@@@[@jxTYde@g@gCc@{CJ@N@F@Aiv@r@l~A_@_k)"
    R"(T_@_lXYYYYYY@@AA@AAAC@GYYYA@CAG@FZA@C@D@@BFZYYYYYYYYYYY]X`@X`@X`@X`@X`@@thCa@m_AYEYEY;VS)"
    R"(,Variation_Selector:j_EB@@onx@Oov_YoF;WSpace,White_Space,space:HDQ@cB@Y@~mD@~jAJ\AD@n@@_)"
    R"(|B@;XIDC,XID_Continue:o@IFYC@@Yn@@I@@@A@DV@^@iMCKMDF@@@PtB@ABB@@ED@@@S@rA@jC@DAeD@e@A@Eh)"
    R"(@Gl@@@@A@A@@GZCC\JDiACeB@GAI@RA@Oz@AdBMu@C@A@Am@Q[CJDW@EHiA@`CAI@R@GAAAU@F@@BCAHAAACG@CA)"
    R"(@DAKI@@@AB@ECAAU@F@A@A@AA@@DCAABB@FC@@FOJB@H@B@U@F@A@DAI@B@BA@NCAIHF@B@GAAAU@F@A@DAHAAAB)"
    R"(FBCA@DAI@@OA@EBB@CBA@@@ABABBBKCDBB@CA@E@MIOL@B@V@OAH@B@CFA@BA@ACAIOC@G@B@V@I@DAH@B@CFAEA)"
    R"(@CAI@BKL@B@r@@B@DDCFDAIIE@B@QBW@H@@AFB@CE@@@GEIAALy@DN@If@A@@@D@W@@@VAD@@@F@IAC_@@VAEIJ@)"
    R"(@@@@CI@c@CS@Q@c@H@x@iAEmAAe@@@D@Aj@@lI@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbAABHHMOOuAAEBkRAP)"
    R"(@YDjABJFUHUJSKL@B@AKsAB@CAAI`@B@JExAFj@DeAI^@KCKIg@ADJk@CYEJd@[C~@@\AJEIL@GM@Op@lABIPHKs)"
    R"(BKw@GIBp@AHFj@ABOB@f@DuOAEAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FaAAR@[@L@OLr@LC@BKP@C@AI@@)"
    R"(AEE@@@@@@OACDDC@Ph@vrAdFEHKe@@@D@Aw@F@NWHF@F@F@F@F@F@F@F@_@dOBXN@DADCuAAAAB@yA@CDj@@}AP_)"
    R"(@o@O_O_mE_AlsTbAm@AlGB[So@CI@rBd@HAfBA_ADA@@@DWu@C@Rs@KeAIIEWB@@p@Ac@K\B`AMJE^@v@HMAIEVB)"
    R"(hAWBAOADIEAEAEHF@F@j@@MEzB@AAIEc|IKVCp@cgGmJAiBe@FKDDK@L@D@@@A@A@kB`@jCEyEQ_AAu@g@IEOOOB)"
    R"(AWB`@@@@B@@@@@@@@}BRIFYC@@YJxABEAEAEABb@K@Y@R@A@NAMa@zBdAt@gC@aC\Bp@N@^_@L]Dj@D]Ac@CG@Di)"
    R"(@}CAIEc@Cc@Cg@Gs@KJ@N@F@A@J@N@F@AbAvHHUIGWE@i@@HdAEA@@k@@AB@AVIVH^`AR@AIUIYeAw@EA_AC@ADG)"
    R"(@B@\ABC@_@\B\b@G@]Xu@IUIRLQmBhAv@r@Lr@Lg@GIeIi@@ABAjA_@I@G`@^Ui@TZVHfA^OH{@F@LXFIEt@@ICC)"
    R"(Gc@A@HdACC@L@@b@Q@d@EC}@F@@@C@N@IFz@DIEC@GAAAU@F@A@D@IAAABA@E@DFAFBDjCjADICC]eA@@GIeDu@A)"
    R"(HVEa@`AB@JIe@x@FIu@ZANCIEFxDz@dBiATGA@AG@A@]@AAHKIeAGAm@AG@AZ~@G@GiAB@QhAfGH@l@@HNIW]AU@)"
    R"(MhAF@A@k@B@@A@HGIEE@A@d@@A@EFIuHVHP@h@BDLIuA@nAy[eBnBPcEkqA`BNo`@OUi|BfQxlGxPF^@IEnA@IE])"
    R"(ADJv@HCKIHTDRoT_A_CjACx@FP_AA@AJAMw~DGue@i@HfvGC@F@A@bHN@\BA@MCGkKcgAjBDLBHFIBA`rCm@AV}O)"
    R"(DBEGGAF]CsCBzLtA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@C@D@@BF@sIAX@X@^@X@^@X@^@X@^@X@GAq@_Ov@Cq@G)"
    R"(@M@UD@Noa@^EEtEF@PAF@A@DD}@`@@oBl@BMAIC@`I^Py@uMi@eVF@C@A@N@dEJFh@kACIed@C@Z@A@@A@@I@C@@)"
    R"(@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@F@C@C@@@I@PDB@D@PshBIe_@_vh@_@y`CE}EAasDMphF~_B}Oan@jyC)"
    R"(D_bCoivToF;XIDS,XID_Start:`AYEYn@@I@C@DV@^@iMCKMDF@@@`CD@ABB@@E@@B@@@S@rA@jCGeD@e@A@Eh@f)"
    R"(AZCCl@j@b@A@bB@@NAFAIBA@O@@]\xAJ@W`@HAC@DUC@H@B@VXFJDW@EPi@y@u@B@Q@FINOCGAAAU@F@@BCB@O@L)"
    R"(A@BMAI@GECAAU@F@A@A@A^C@@RBOH@B@U@F@A@DB@Q@NAV@JGAAAU@F@A@DB@]A@BN@P@@EBB@CBA@@@ABABBBKU)"
    R"(@s@G@B@V@OB@YBA@AA]@CG@B@V@I@DB@^A@ANAPH@B@h@A@O@DBGBWEDQBW@H@@AFy@o@@@LFy@A@@@D@W@@@I@@)"
    R"(I@AD@@TC_@@~@G@c@ZDrBj@S@OECCB@BAFBCLK@Pe@@@D@Aj@@lI@CAF@@@CAh@@CA`@@CAF@@@CAN@x@@CAbAd@)"
    R"(OOuAAEBkRAP@YDjABJFQLRMQML@BNs@b@@C@bAxAFh@@@DeAI^p@]ADJk@CYu@VHt@qA@|An@PGu@]LAIk@Yc@h@)"
    R"(BIc@AHFj@ABh@C@E@AB@D_E_AuGAEAe@AEAG@@@@@@@^At@@F@@BB@FBCAECLDB@FsB@L@OLdB@C@AI@@AEE@@@@)"
    R"(@@OACDDC@Ph@vrAdFECBAKe@@@D@Aw@F@OVHF@F@F@F@F@F@F@FePBXHFDADCuAEB@yA@CDj@@}AP_@o@O_O_mE_)"
    R"(AlsTbAm@AlGBOIASn@O^AoAf@HAfBA_ADA@@@DWO@B@C@V\s@Mq@}@EB@@AJ[IVX\Fn@[@OD@IID@h@VB@GSVB@B)"
    R"(q@@@BAADA@@@WBAJFBKEAEAEHF@F@j@@MErB\c|IKVCp@cgGmJAiBe@FKDD@@I@L@D@@@A@A@kB`@jCEyEQ_AAu@)"
    R"(g@IvB@@@B@@@@@@@@}Bc@YEYJw@A^BEAEAEABb@K@Y@R@A@NAMa@zBdAt@jG\Bp@n@_@L]De@I]Ac@CG@Di@}CQc)"
    R"(@Cc@Cg@Gs@KJ@N@F@A@J@N@F@AbAvHHUIGWE@i@@HdAEA@@k@@AB@AVIVH^`AR@AIUIYeAw@EA_A@NC@B@\i@\B\)"
    R"(b@G@[Zu@IUIRLQmBhAv@r@Lr@Lc@{Ii@EAmA\I@GUi@Qm@TZVKt@x@AA@Ll@_@XYc@\@A@Gb@B@Ko@MCT@@@b@Q@)"
    R"(XRA~@F@@@C@N@IFn@e@GAAAU@F@A@DB@Q@KD}Ct@QCSB]o@SA@@wDn@h@Cc@o@S@z@j@L@fAZd@FxDk@sB_A^GA@)"
    R"(AG@A@WN@@@}AGAf@O@@@[@Ig@F@T@Jm@R@QhAfGH@d@P@p@]oBF@A@e@T@XE@A@_@M@fIRN@@L@a@{B@nAy[eBnB)"
    R"(PcEkqA`BNo`@PEx|BfQxlGxPF^PnAP]Qo@OC^TDRoT_A_CjAD@aAL_AA@@[w~DGue@i@HfvGC@F@A@bHN@\BA@MC)"
    R"(GkKcgAjBDLBHFIezDtA@fA@AA@AAAC@K@@@F@`A@CAG@F@[@C@D@@BF@sIAX@X@^@X@^@X@^@X@^@X@Gsx@^EEdG)"
    R"(}@qCl@IFO@`I]Qk@cN[sVF@C@A@N@dEz@cAF@sd@C@Z@A@@A@@I@C@@@@E@C@@@@@@B@A@@A@@@@@@@@@@A@@AC@)"
    R"(F@C@C@@@I@PDB@D@PciC_vh@_@y`CE}EAasDMphF~_B}Oan@jyCD_bC;)";

constexpr char kCharacterNameText[] =
    R"(SPACE:_@@;EXCLAMATION MARK:`@@;QUOTATION MARK:a@@;NUMBER SIGN:b@@;DOLLAR SIGN:c@@;PERCEN)"
    R"(T SIGN:d@@;AMPERSAND:e@@;APOSTROPHE:f@@;LEFT PARENTHESIS:g@@;RIGHT PARENTHESIS:h@@;ASTER)"
    R"(ISK:i@@;PLUS SIGN:j@@;COMMA:k@@;HYPHEN-MINUS:l@@;FULL STOP:m@@;SOLIDUS:n@@;DIGIT ZERO:o@)"
    R"(@;DIGIT ONE:p@@;DIGIT TWO:q@@;DIGIT THREE:r@@;DIGIT FOUR:s@@;DIGIT FIVE:t@@;DIGIT SIX:u@)"
    R"(@;DIGIT SEVEN:v@@;DIGIT EIGHT:w@@;DIGIT NINE:x@@;COLON:y@@;SEMICOLON:z@@;LESS-THAN SIGN:)"
    R"({@@;EQUALS SIGN:|@@;GREATER-THAN SIGN:}@@;QUESTION MARK:~@@;COMMERCIAL AT:_A@;LATIN CAPI)"
    R"(TAL LETTER A:`A@;LATIN CAPITAL LETTER B:aA@;LATIN CAPITAL LETTER C:bA@;LATIN CAPITAL LET)"
    R"(TER D:cA@;LATIN CAPITAL LETTER E:dA@;LATIN CAPITAL LETTER F:eA@;LATIN CAPITAL LETTER G:f)"
    R"(A@;LATIN CAPITAL LETTER H:gA@;LATIN CAPITAL LETTER I:hA@;LATIN CAPITAL LETTER J:iA@;LATI)"
    R"(N CAPITAL LETTER K:jA@;LATIN CAPITAL LETTER L:kA@;LATIN CAPITAL LETTER M:lA@;LATIN CAPIT)"
    R"(AL LETTER N:mA@;LATIN CAPITAL LETTER O:nA@;LATIN CAPITAL LETTER P:oA@;LATIN CAPITAL LETT)"
    R"(ER Q:pA@;LATIN CAPITAL LETTER R:qA@;LATIN CAPITAL LETTER S:rA@;LATIN CAPITAL LETTER T:sA)"
    R"(@;LATIN CAPITAL LETTER U:tA@;LATIN CAPITAL LETTER V:uA@;LATIN CAPITAL LETTER W:vA@;LATIN)"
    R"( CAPITAL LETTER X:wA@;LATIN CAPITAL LETTER Y:xA@;LATIN CAPITAL LETTER Z:yA@;LEFT SQUARE )"
    R"(BRACKET:zA@;REVERSE SOLIDUS:{A@;RIGHT SQUARE BRACKET:|A@;CIRCUMFLEX ACCENT:}A@;LOW LINE:)"
    R"(~A@;GRAVE ACCENT:_B@;LATIN SMALL LETTER A:`B@;LATIN SMALL LETTER B:aB@;LATIN SMALL LETTE)"
    R"(R C:bB@;LATIN SMALL LETTER D:cB@;LATIN SMALL LETTER E:dB@;LATIN SMALL LETTER F:eB@;LATIN)"
    R"( SMALL LETTER G:fB@;LATIN SMALL LETTER H:gB@;LATIN SMALL LETTER I:hB@;LATIN SMALL LETTER)"
    R"( J:iB@;LATIN SMALL LETTER K:jB@;LATIN SMALL LETTER L:kB@;LATIN SMALL LETTER M:lB@;LATIN )"
    R"(SMALL LETTER N:mB@;LATIN SMALL LETTER O:nB@;LATIN SMALL LETTER P:oB@;LATIN SMALL LETTER )"
    R"(Q:pB@;LATIN SMALL LETTER R:qB@;LATIN SMALL LETTER S:rB@;LATIN SMALL LETTER T:sB@;LATIN S)"
    R"(MALL LETTER U:tB@;LATIN SMALL LETTER V:uB@;LATIN SMALL LETTER W:vB@;LATIN SMALL LETTER X)"
    R"(:wB@;LATIN SMALL LETTER Y:xB@;LATIN SMALL LETTER Z:yB@;LEFT CURLY BRACKET:zB@;VERTICAL L)"
    R"(INE:{B@;RIGHT CURLY BRACKET:|B@;TILDE:}B@;NO-BREAK SPACE:_D@;INVERTED EXCLAMATION MARK:`)"
    R"(D@;CENT SIGN:aD@;POUND SIGN:bD@;CURRENCY SIGN:cD@;YEN SIGN:dD@;BROKEN BAR:eD@;SECTION SI)"
    R"(GN:fD@;DIAERESIS:gD@;COPYRIGHT SIGN:hD@;FEMININE ORDINAL INDICATOR:iD@;LEFT-POINTING DOU)"
    R"(BLE ANGLE QUOTATION MARK:jD@;NOT SIGN:kD@;SOFT HYPHEN:lD@;REGISTERED SIGN:mD@;MACRON:nD@)"
    R"(;DEGREE SIGN:oD@;PLUS-MINUS SIGN:pD@;SUPERSCRIPT TWO:qD@;SUPERSCRIPT THREE:rD@;ACUTE ACC)"
    R"(ENT:sD@;MICRO SIGN:tD@;PILCROW SIGN:uD@;MIDDLE DOT:vD@;CEDILLA:wD@;SUPERSCRIPT ONE:xD@;M)"
    R"(ASCULINE ORDINAL INDICATOR:yD@;RIGHT-POINTING DOUBLE ANGLE QUOTATION MARK:zD@;VULGAR FRA)"
    R"(CTION ONE QUARTER:{D@;VULGAR FRACTION ONE HALF:|D@;VULGAR FRACTION THREE QUARTERS:}D@;IN)"
    R"(VERTED QUESTION MARK:~D@;LATIN CAPITAL LETTER A WITH GRAVE:_E@;LATIN CAPITAL LETTER A WI)"
    R"(TH ACUTE:`E@;LATIN CAPITAL LETTER A WITH CIRCUMFLEX:aE@;LATIN CAPITAL LETTER A WITH TILD)"
    R"(E:bE@;LATIN CAPITAL LETTER A WITH DIAERESIS:cE@;LATIN CAPITAL LETTER A WITH RING ABOVE:d)"
    R"(E@;LATIN CAPITAL LETTER AE:eE@;LATIN CAPITAL LETTER C WITH CEDILLA:fE@;LATIN CAPITAL LET)"
    R"(TER E WITH GRAVE:gE@;LATIN CAPITAL LETTER E WITH ACUTE:hE@;LATIN CAPITAL LETTER E WITH C)"
    R"(IRCUMFLEX:iE@;LATIN CAPITAL LETTER E WITH DIAERESIS:jE@;LATIN CAPITAL LETTER I WITH GRAV)"
    R"(E:kE@;LATIN CAPITAL LETTER I WITH ACUTE:lE@;LATIN CAPITAL LETTER I WITH CIRCUMFLEX:mE@;L)"
    R"(ATIN CAPITAL LETTER I WITH DIAERESIS:nE@;LATIN CAPITAL LETTER ETH:oE@;LATIN CAPITAL LETT)"
    R"(ER N WITH TILDE:pE@;LATIN CAPITAL LETTER O WITH GRAVE:qE@;LATIN CAPITAL LETTER O WITH AC)"
    R"(UTE:rE@;LATIN CAPITAL LETTER O WITH CIRCUMFLEX:sE@;LATIN CAPITAL LETTER O WITH TILDE:tE@)"
    R"(;LATIN CAPITAL LETTER O WITH DIAERESIS:uE@;MULTIPLICATION SIGN:vE@;LATIN CAPITAL LETTER )"
    R"(O WITH STROKE:wE@;LATIN CAPITAL LETTER U WITH GRAVE:xE@;LATIN CAPITAL LETTER U WITH ACUT)"
    R"(E:yE@;LATIN CAPITAL LETTER U WITH CIRCUMFLEX:zE@;LATIN CAPITAL LETTER U WITH DIAERESIS:{)"
    R"(E@;LATIN CAPITAL LETTER Y WITH ACUTE:|E@;LATIN CAPITAL LETTER THORN:}E@;LATIN SMALL LETT)"
    R"(ER SHARP S:~E@;LATIN SMALL LETTER A WITH GRAVE:_F@;LATIN SMALL LETTER A WITH ACUTE:`F@;L)"
    R"(ATIN SMALL LETTER A WITH CIRCUMFLEX:aF@;LATIN SMALL LETTER A WITH TILDE:bF@;LATIN SMALL )"
    R"(LETTER A WITH DIAERESIS:cF@;LATIN SMALL LETTER A WITH RING ABOVE:dF@;LATIN SMALL LETTER )"
    R"(AE:eF@;LATIN SMALL LETTER C WITH CEDILLA:fF@;LATIN SMALL LETTER E WITH GRAVE:gF@;LATIN S)"
    R"(MALL LETTER E WITH ACUTE:hF@;LATIN SMALL LETTER E WITH CIRCUMFLEX:iF@;LATIN SMALL LETTER)"
    R"( E WITH DIAERESIS:jF@;LATIN SMALL LETTER I WITH GRAVE:kF@;LATIN SMALL LETTER I WITH ACUT)"
    R"(E:lF@;LATIN SMALL LETTER I WITH CIRCUMFLEX:mF@;LATIN SMALL LETTER I WITH DIAERESIS:nF@;L)"
    R"(ATIN SMALL LETTER ETH:oF@;LATIN SMALL LETTER N WITH TILDE:pF@;LATIN SMALL LETTER O WITH )"
    R"(GRAVE:qF@;LATIN SMALL LETTER O WITH ACUTE:rF@;LATIN SMALL LETTER O WITH CIRCUMFLEX:sF@;L)"
    R"(ATIN SMALL LETTER O WITH TILDE:tF@;LATIN SMALL LETTER O WITH DIAERESIS:uF@;DIVISION SIGN)"
    R"(:vF@;LATIN SMALL LETTER O WITH STROKE:wF@;LATIN SMALL LETTER U WITH GRAVE:xF@;LATIN SMAL)"
    R"(L LETTER U WITH ACUTE:yF@;LATIN SMALL LETTER U WITH CIRCUMFLEX:zF@;LATIN SMALL LETTER U )"
    R"(WITH DIAERESIS:{F@;LATIN SMALL LETTER Y WITH ACUTE:|F@;LATIN SMALL LETTER THORN:}F@;LATI)"
    R"(N SMALL LETTER Y WITH DIAERESIS:~F@;GREEK CAPITAL LETTER ALPHA:p[@;GREEK CAPITAL LETTER )"
    R"(BETA:q[@;GREEK CAPITAL LETTER GAMMA:r[@;GREEK CAPITAL LETTER DELTA:s[@;GREEK CAPITAL LET)"
    R"(TER EPSILON:t[@;GREEK CAPITAL LETTER ZETA:u[@;GREEK CAPITAL LETTER ETA:v[@;GREEK CAPITAL)"
    R"( LETTER THETA:w[@;GREEK CAPITAL LETTER IOTA:x[@;GREEK CAPITAL LETTER KAPPA:y[@;GREEK CAP)"
    R"(ITAL LETTER LAMDA:z[@;GREEK CAPITAL LETTER MU:{[@;GREEK CAPITAL LETTER NU:|[@;GREEK CAPI)"
    R"(TAL LETTER XI:}[@;GREEK CAPITAL LETTER OMICRON:~[@;GREEK CAPITAL LETTER PI:_\@;GREEK CAP)"
    R"(ITAL LETTER RHO:`\@;GREEK CAPITAL LETTER SIGMA:b\@;GREEK CAPITAL LETTER TAU:c\@;GREEK CA)"
    R"(PITAL LETTER UPSILON:d\@;GREEK CAPITAL LETTER PHI:e\@;GREEK CAPITAL LETTER CHI:f\@;GREEK)"
    R"( CAPITAL LETTER PSI:g\@;GREEK CAPITAL LETTER OMEGA:h\@;GREEK CAPITAL LETTER IOTA WITH DI)"
    R"(ALYTIKA:i\@;GREEK CAPITAL LETTER UPSILON WITH DIALYTIKA:j\@;GREEK SMALL LETTER ALPHA WIT)"
    R"(H TONOS:k\@;GREEK SMALL LETTER EPSILON WITH TONOS:l\@;GREEK SMALL LETTER ETA WITH TONOS:)"
    R"(m\@;GREEK SMALL LETTER IOTA WITH TONOS:n\@;GREEK SMALL LETTER UPSILON WITH DIALYTIKA AND)"
    R"( TONOS:o\@;GREEK SMALL LETTER ALPHA:p\@;GREEK SMALL LETTER BETA:q\@;GREEK SMALL LETTER G)"
    R"(AMMA:r\@;GREEK SMALL LETTER DELTA:s\@;GREEK SMALL LETTER EPSILON:t\@;GREEK SMALL LETTER )"
    R"(ZETA:u\@;GREEK SMALL LETTER ETA:v\@;GREEK SMALL LETTER THETA:w\@;GREEK SMALL LETTER IOTA)"
    R"(:x\@;GREEK SMALL LETTER KAPPA:y\@;GREEK SMALL LETTER LAMDA:z\@;GREEK SMALL LETTER MU:{\@)"
    R"(;GREEK SMALL LETTER NU:|\@;GREEK SMALL LETTER XI:}\@;GREEK SMALL LETTER OMICRON:~\@;GREE)"
    R"(K SMALL LETTER PI:_]@;GREEK SMALL LETTER RHO:`]@;GREEK SMALL LETTER FINAL SIGMA:a]@;GREE)"
    R"(K SMALL LETTER SIGMA:b]@;GREEK SMALL LETTER TAU:c]@;GREEK SMALL LETTER UPSILON:d]@;GREEK)"
    R"( SMALL LETTER PHI:e]@;GREEK SMALL LETTER CHI:f]@;GREEK SMALL LETTER PSI:g]@;GREEK SMALL )"
    R"(LETTER OMEGA:h]@;EN QUAD:__G@;EM QUAD:`_G@;EN SPACE:a_G@;EM SPACE:b_G@;THREE-PER-EM SPAC)"
    R"(E:c_G@;FOUR-PER-EM SPACE:d_G@;SIX-PER-EM SPACE:e_G@;FIGURE SPACE:f_G@;PUNCTUATION SPACE:)"
    R"(g_G@;THIN SPACE:h_G@;HAIR SPACE:i_G@;ZERO WIDTH SPACE:j_G@;ZERO WIDTH NON-JOINER:k_G@;ZE)"
    R"(RO WIDTH JOINER:l_G@;LEFT-TO-RIGHT MARK:m_G@;RIGHT-TO-LEFT MARK:n_G@;HYPHEN:o_G@;NON-BRE)"
    R"(AKING HYPHEN:p_G@;FIGURE DASH:q_G@;EN DASH:r_G@;EM DASH:s_G@;HORIZONTAL BAR:t_G@;DOUBLE )"
    R"(VERTICAL LINE:u_G@;DOUBLE LOW LINE:v_G@;LEFT SINGLE QUOTATION MARK:w_G@;RIGHT SINGLE QUO)"
    R"(TATION MARK:x_G@;SINGLE LOW-9 QUOTATION MARK:y_G@;SINGLE HIGH-REVERSED-9 QUOTATION MARK:)"
    R"(z_G@;LEFT DOUBLE QUOTATION MARK:{_G@;RIGHT DOUBLE QUOTATION MARK:|_G@;DOUBLE LOW-9 QUOTA)"
    R"(TION MARK:}_G@;DOUBLE HIGH-REVERSED-9 QUOTATION MARK:~_G@;DAGGER:_`G@;DOUBLE DAGGER:``G@)"
    R"(;BULLET:a`G@;TRIANGULAR BULLET:b`G@;ONE DOT LEADER:c`G@;TWO DOT LEADER:d`G@;HORIZONTAL E)"
    R"(LLIPSIS:e`G@;HYPHENATION POINT:f`G@;LINE SEPARATOR:g`G@;PARAGRAPH SEPARATOR:h`G@;LEFT-TO)"
    R"(-RIGHT EMBEDDING:i`G@;RIGHT-TO-LEFT EMBEDDING:j`G@;POP DIRECTIONAL FORMATTING:k`G@;LEFT-)"
    R"(TO-RIGHT OVERRIDE:l`G@;RIGHT-TO-LEFT OVERRIDE:m`G@;NARROW NO-BREAK SPACE:n`G@;PER MILLE )"
    R"(SIGN:o`G@;PER TEN THOUSAND SIGN:p`G@;PRIME:q`G@;DOUBLE PRIME:r`G@;TRIPLE PRIME:s`G@;REVE)"
    R"(RSED PRIME:t`G@;REVERSED DOUBLE PRIME:u`G@;REVERSED TRIPLE PRIME:v`G@;CARET:w`G@;SINGLE )"
    R"(LEFT-POINTING ANGLE QUOTATION MARK:x`G@;SINGLE RIGHT-POINTING ANGLE QUOTATION MARK:y`G@;)"
    R"(REFERENCE MARK:z`G@;DOUBLE EXCLAMATION MARK:{`G@;INTERROBANG:|`G@;OVERLINE:}`G@;UNDERTIE)"
    R"(:~`G@;CHARACTER TIE:_aG@;CARET INSERTION POINT:`aG@;ASTERISM:aaG@;HYPHEN BULLET:baG@;FRA)"
    R"(CTION SLASH:caG@;LEFT SQUARE BRACKET WITH QUILL:daG@;RIGHT SQUARE BRACKET WITH QUILL:eaG)"
    R"(@;DOUBLE QUESTION MARK:faG@;QUESTION EXCLAMATION MARK:gaG@;EXCLAMATION QUESTION MARK:haG)"
    R"(@;TIRONIAN SIGN ET:iaG@;REVERSED PILCROW SIGN:jaG@;BLACK LEFTWARDS BULLET:kaG@;BLACK RIG)"
    R"(HTWARDS BULLET:laG@;LOW ASTERISK:maG@;REVERSED SEMICOLON:naG@;CLOSE UP:oaG@;TWO ASTERISK)"
    R"(S ALIGNED VERTICALLY:paG@;COMMERCIAL MINUS SIGN:qaG@;SWUNG DASH:raG@;INVERTED UNDERTIE:s)"
    R"(aG@;FLOWER PUNCTUATION MARK:taG@;THREE DOT PUNCTUATION:uaG@;QUADRUPLE PRIME:vaG@;FOUR DO)"
    R"(T PUNCTUATION:waG@;FIVE DOT PUNCTUATION:xaG@;TWO DOT PUNCTUATION:yaG@;FOUR DOT MARK:zaG@)"
    R"(;DOTTED CROSS:{aG@;TRICOLON:|aG@;VERTICAL FOUR DOTS:}aG@;MEDIUM MATHEMATICAL SPACE:~aG@;)"
    R"(WORD JOINER:_bG@;FUNCTION APPLICATION:`bG@;INVISIBLE TIMES:abG@;INVISIBLE SEPARATOR:bbG@)"
    R"(;INVISIBLE PLUS:cbG@;LEFT-TO-RIGHT ISOLATE:ebG@;RIGHT-TO-LEFT ISOLATE:fbG@;FIRST STRONG )"
    R"(ISOLATE:gbG@;POP DIRECTIONAL ISOLATE:hbG@;INHIBIT SYMMETRIC SWAPPING:ibG@;ACTIVATE SYMME)"
    R"(TRIC SWAPPING:jbG@;INHIBIT ARABIC FORM SHAPING:kbG@;ACTIVATE ARABIC FORM SHAPING:lbG@;NA)"
    R"(TIONAL DIGIT SHAPES:mbG@;NOMINAL DIGIT SHAPES:nbG@;EURO-CURRENCY SIGN:_dG@;COLON SIGN:`d)"
    R"(G@;CRUZEIRO SIGN:adG@;FRENCH FRANC SIGN:bdG@;LIRA SIGN:cdG@;MILL SIGN:ddG@;NAIRA SIGN:ed)"
    R"(G@;PESETA SIGN:fdG@;RUPEE SIGN:gdG@;WON SIGN:hdG@;NEW SHEQEL SIGN:idG@;DONG SIGN:jdG@;EU)"
    R"(RO SIGN:kdG@;KIP SIGN:ldG@;TUGRIK SIGN:mdG@;DRACHMA SIGN:ndG@;GERMAN PENNY SIGN:odG@;PES)"
    R"(O SIGN:pdG@;GUARANI SIGN:qdG@;AUSTRAL SIGN:rdG@;HRYVNIA SIGN:sdG@;CEDI SIGN:tdG@;LIVRE T)"
    R"(OURNOIS SIGN:udG@;SPESMILO SIGN:vdG@;TENGE SIGN:wdG@;INDIAN RUPEE SIGN:xdG@;TURKISH LIRA)"
    R"( SIGN:ydG@;NORDIC MARK SIGN:zdG@;MANAT SIGN:{dG@;RUBLE SIGN:|dG@;LARI SIGN:}dG@;BITCOIN )"
    R"(SIGN:~dG@;ZERO WIDTH NO-BREAK SPACE:~v~@@;)";

constexpr CaseRun kCaseRuns[] = {
    {0x41, 0x5a, 32}, {0x61, 0x6a, -32}, {0x6b, 0x6b, 8383}, {0x6c, 0x72, -32},
    {0x73, 0x73, 268}, {0x74, 0x7a, -32}, {0xb5, 0xb5, 743}, {0xc0, 0xd6, 32},
    {0xd8, 0xde, 32}, {0xdf, 0xdf, 7615}, {0xe0, 0xe4, -32}, {0xe5, 0xe5, 8262},
    {0xe6, 0xf6, -32}, {0xf8, 0xfe, -32}, {0xff, 0xff, 121}, {0x100, 0x12f, 0},
    {0x132, 0x137, 0}, {0x139, 0x148, 0}, {0x14a, 0x177, 0}, {0x178, 0x178, -121},
    {0x179, 0x17e, 0}, {0x17f, 0x17f, -300}, {0x180, 0x180, 195}, {0x181, 0x181, 210},
    {0x182, 0x185, 0}, {0x186, 0x186, 206}, {0x187, 0x188, 0}, {0x189, 0x18a, 205},
    {0x18b, 0x18c, 0}, {0x18e, 0x18e, 79}, {0x18f, 0x18f, 202}, {0x190, 0x190, 203},
    {0x191, 0x192, 0}, {0x193, 0x193, 205}, {0x194, 0x194, 207}, {0x195, 0x195, 97},
    {0x196, 0x196, 211}, {0x197, 0x197, 209}, {0x198, 0x199, 0}, {0x19a, 0x19a, 163},
    {0x19c, 0x19c, 211}, {0x19d, 0x19d, 213}, {0x19e, 0x19e, 130}, {0x19f, 0x19f, 214},
    {0x1a0, 0x1a5, 0}, {0x1a6, 0x1a6, 218}, {0x1a7, 0x1a8, 0}, {0x1a9, 0x1a9, 218},
    {0x1ac, 0x1ad, 0}, {0x1ae, 0x1ae, 218}, {0x1af, 0x1b0, 0}, {0x1b1, 0x1b2, 217},
    {0x1b3, 0x1b6, 0}, {0x1b7, 0x1b7, 219}, {0x1b8, 0x1b9, 0}, {0x1bc, 0x1bd, 0},
    {0x1bf, 0x1bf, 56}, {0x1c4, 0x1c5, 1}, {0x1c6, 0x1c6, -2}, {0x1c7, 0x1c8, 1},
    {0x1c9, 0x1c9, -2}, {0x1ca, 0x1cb, 1}, {0x1cc, 0x1cc, -2}, {0x1cd, 0x1dc, 0},
    {0x1dd, 0x1dd, -79}, {0x1de, 0x1ef, 0}, {0x1f1, 0x1f2, 1}, {0x1f3, 0x1f3, -2},
    {0x1f4, 0x1f5, 0}, {0x1f6, 0x1f6, -97}, {0x1f7, 0x1f7, -56}, {0x1f8, 0x21f, 0},
    {0x220, 0x220, -130}, {0x222, 0x233, 0}, {0x23a, 0x23a, 10795}, {0x23b, 0x23c, 0},
    {0x23d, 0x23d, -163}, {0x23e, 0x23e, 10792}, {0x23f, 0x240, 10815}, {0x241, 0x242, 0},
    {0x243, 0x243, -195}, {0x244, 0x244, 69}, {0x245, 0x245, 71}, {0x246, 0x24f, 0},
    {0x250, 0x250, 10783}, {0x251, 0x251, 10780}, {0x252, 0x252, 10782}, {0x253, 0x253, -210},
    {0x254, 0x254, -206}, {0x256, 0x257, -205}, {0x259, 0x259, -202}, {0x25b, 0x25b, -203},
    {0x25c, 0x25c, 42319}, {0x260, 0x260, -205}, {0x261, 0x261, 42315}, {0x263, 0x263, -207},
    {0x265, 0x265, 42280}, {0x266, 0x266, 42308}, {0x268, 0x268, -209}, {0x269, 0x269, -211},
    {0x26a, 0x26a, 42308}, {0x26b, 0x26b, 10743}, {0x26c, 0x26c, 42305}, {0x26f, 0x26f, -211},
    {0x271, 0x271, 10749}, {0x272, 0x272, -213}, {0x275, 0x275, -214}, {0x27d, 0x27d, 10727},
    {0x280, 0x280, -218}, {0x282, 0x282, 42307}, {0x283, 0x283, -218}, {0x287, 0x287, 42282},
    {0x288, 0x288, -218}, {0x289, 0x289, -69}, {0x28a, 0x28b, -217}, {0x28c, 0x28c, -71},
    {0x292, 0x292, -219}, {0x29d, 0x29d, 42261}, {0x29e, 0x29e, 42258}, {0x345, 0x345, 84},
    {0x370, 0x373, 0}, {0x376, 0x377, 0}, {0x37b, 0x37d, 130}, {0x37f, 0x37f, 116},
    {0x386, 0x386, 38}, {0x388, 0x38a, 37}, {0x38c, 0x38c, 64}, {0x38e, 0x38f, 63},
    {0x391, 0x3a1, 32}, {0x3a3, 0x3a3, 31}, {0x3a4, 0x3ab, 32}, {0x3ac, 0x3ac, -38},
    {0x3ad, 0x3af, -37}, {0x3b1, 0x3b1, -32}, {0x3b2, 0x3b2, 30}, {0x3b3, 0x3b4, -32},
    {0x3b5, 0x3b5, 64}, {0x3b6, 0x3b7, -32}, {0x3b8, 0x3b8, 25}, {0x3b9, 0x3b9, 7173},
    {0x3ba, 0x3ba, 54}, {0x3bb, 0x3bb, -32}, {0x3bc, 0x3bc, -775}, {0x3bd, 0x3bf, -32},
    {0x3c0, 0x3c0, 22}, {0x3c1, 0x3c1, 48}, {0x3c2, 0x3c2, 1}, {0x3c3, 0x3c5, -32},
    {0x3c6, 0x3c6, 15}, {0x3c7, 0x3c8, -32}, {0x3c9, 0x3c9, 7517}, {0x3ca, 0x3cb, -32},
    {0x3cc, 0x3cc, -64}, {0x3cd, 0x3ce, -63}, {0x3cf, 0x3cf, 8}, {0x3d0, 0x3d0, -62},
    {0x3d1, 0x3d1, 35}, {0x3d5, 0x3d5, -47}, {0x3d6, 0x3d6, -54}, {0x3d7, 0x3d7, -8},
    {0x3d8, 0x3ef, 0}, {0x3f0, 0x3f0, -86}, {0x3f1, 0x3f1, -80}, {0x3f2, 0x3f2, 7},
    {0x3f3, 0x3f3, -116}, {0x3f4, 0x3f4, -92}, {0x3f5, 0x3f5, -96}, {0x3f7, 0x3f8, 0},
    {0x3f9, 0x3f9, -7}, {0x3fa, 0x3fb, 0}, {0x3fd, 0x3ff, -130}, {0x400, 0x40f, 80},
    {0x410, 0x42f, 32}, {0x430, 0x431, -32}, {0x432, 0x432, 6222}, {0x433, 0x433, -32},
    {0x434, 0x434, 6221}, {0x435, 0x43d, -32}, {0x43e, 0x43e, 6212}, {0x43f, 0x440, -32},
    {0x441, 0x442, 6210}, {0x443, 0x449, -32}, {0x44a, 0x44a, 6204}, {0x44b, 0x44f, -32},
    {0x450, 0x45f, -80}, {0x460, 0x461, 0}, {0x462, 0x462, 1}, {0x463, 0x463, 6180},
    {0x464, 0x481, 0}, {0x48a, 0x4bf, 0}, {0x4c0, 0x4c0, 15}, {0x4c1, 0x4ce, 0},
    {0x4cf, 0x4cf, -15}, {0x4d0, 0x52f, 0}, {0x531, 0x556, 48}, {0x561, 0x586, -48},
    {0x10a0, 0x10c5, 7264}, {0x10c7, 0x10c7, 7264}, {0x10cd, 0x10cd, 7264}, {0x10d0, 0x10fa, 3008},
    {0x10fd, 0x10ff, 3008}, {0x13a0, 0x13ef, 38864}, {0x13f0, 0x13f5, 8}, {0x13f8, 0x13fd, -8},
    {0x1c80, 0x1c80, -6254}, {0x1c81, 0x1c81, -6253}, {0x1c82, 0x1c82, -6244}, {0x1c83, 0x1c83, -6242},
    {0x1c84, 0x1c84, 1}, {0x1c85, 0x1c85, -6243}, {0x1c86, 0x1c86, -6236}, {0x1c87, 0x1c87, -6181},
    {0x1c88, 0x1c88, 35266}, {0x1c90, 0x1cba, -3008}, {0x1cbd, 0x1cbf, -3008}, {0x1d79, 0x1d79, 35332},
    {0x1d7d, 0x1d7d, 3814}, {0x1d8e, 0x1d8e, 35384}, {0x1e00, 0x1e5f, 0}, {0x1e60, 0x1e60, 1},
    {0x1e61, 0x1e61, 58}, {0x1e62, 0x1e95, 0}, {0x1e9b, 0x1e9b, -59}, {0x1e9e, 0x1e9e, -7615},
    {0x1ea0, 0x1eff, 0}, {0x1f00, 0x1f07, 8}, {0x1f08, 0x1f0f, -8}, {0x1f10, 0x1f15, 8},
    {0x1f18, 0x1f1d, -8}, {0x1f20, 0x1f27, 8}, {0x1f28, 0x1f2f, -8}, {0x1f30, 0x1f37, 8},
    {0x1f38, 0x1f3f, -8}, {0x1f40, 0x1f45, 8}, {0x1f48, 0x1f4d, -8}, {0x1f51, 0x1f51, 8},
    {0x1f53, 0x1f53, 8}, {0x1f55, 0x1f55, 8}, {0x1f57, 0x1f57, 8}, {0x1f59, 0x1f59, -8},
    {0x1f5b, 0x1f5b, -8}, {0x1f5d, 0x1f5d, -8}, {0x1f5f, 0x1f5f, -8}, {0x1f60, 0x1f67, 8},
    {0x1f68, 0x1f6f, -8}, {0x1f70, 0x1f71, 74}, {0x1f72, 0x1f75, 86}, {0x1f76, 0x1f77, 100},
    {0x1f78, 0x1f79, 128}, {0x1f7a, 0x1f7b, 112}, {0x1f7c, 0x1f7d, 126}, {0x1f80, 0x1f87, 8},
    {0x1f88, 0x1f8f, -8}, {0x1f90, 0x1f97, 8}, {0x1f98, 0x1f9f, -8}, {0x1fa0, 0x1fa7, 8},
    {0x1fa8, 0x1faf, -8}, {0x1fb0, 0x1fb1, 8}, {0x1fb3, 0x1fb3, 9}, {0x1fb8, 0x1fb9, -8},
    {0x1fba, 0x1fbb, -74}, {0x1fbc, 0x1fbc, -9}, {0x1fbe, 0x1fbe, -7289}, {0x1fc3, 0x1fc3, 9},
    {0x1fc8, 0x1fcb, -86}, {0x1fcc, 0x1fcc, -9}, {0x1fd0, 0x1fd1, 8}, {0x1fd8, 0x1fd9, -8},
    {0x1fda, 0x1fdb, -100}, {0x1fe0, 0x1fe1, 8}, {0x1fe5, 0x1fe5, 7}, {0x1fe8, 0x1fe9, -8},
    {0x1fea, 0x1feb, -112}, {0x1fec, 0x1fec, -7}, {0x1ff3, 0x1ff3, 9}, {0x1ff8, 0x1ff9, -128},
    {0x1ffa, 0x1ffb, -126}, {0x1ffc, 0x1ffc, -9}, {0x2126, 0x2126, -7549}, {0x212a, 0x212a, -8415},
    {0x212b, 0x212b, -8294}, {0x2132, 0x2132, 28}, {0x214e, 0x214e, -28}, {0x2160, 0x216f, 16},
    {0x2170, 0x217f, -16}, {0x2183, 0x2184, 0}, {0x24b6, 0x24cf, 26}, {0x24d0, 0x24e9, -26},
    {0x2c00, 0x2c2f, 48}, {0x2c30, 0x2c5f, -48}, {0x2c60, 0x2c61, 0}, {0x2c62, 0x2c62, -10743},
    {0x2c63, 0x2c63, -3814}, {0x2c64, 0x2c64, -10727}, {0x2c65, 0x2c65, -10795}, {0x2c66, 0x2c66, -10792},
    {0x2c67, 0x2c6c, 0}, {0x2c6d, 0x2c6d, -10780}, {0x2c6e, 0x2c6e, -10749}, {0x2c6f, 0x2c6f, -10783},
    {0x2c70, 0x2c70, -10782}, {0x2c72, 0x2c73, 0}, {0x2c75, 0x2c76, 0}, {0x2c7e, 0x2c7f, -10815},
    {0x2c80, 0x2ce3, 0}, {0x2ceb, 0x2cee, 0}, {0x2cf2, 0x2cf3, 0}, {0x2d00, 0x2d25, -7264},
    {0x2d27, 0x2d27, -7264}, {0x2d2d, 0x2d2d, -7264}, {0xa640, 0xa649, 0}, {0xa64a, 0xa64a, 1},
    {0xa64b, 0xa64b, -35267}, {0xa64c, 0xa66d, 0}, {0xa680, 0xa69b, 0}, {0xa722, 0xa72f, 0},
    {0xa732, 0xa76f, 0}, {0xa779, 0xa77c, 0}, {0xa77d, 0xa77d, -35332}, {0xa77e, 0xa787, 0},
    {0xa78b, 0xa78c, 0}, {0xa78d, 0xa78d, -42280}, {0xa790, 0xa793, 0}, {0xa794, 0xa794, 48},
    {0xa796, 0xa7a9, 0}, {0xa7aa, 0xa7aa, -42308}, {0xa7ab, 0xa7ab, -42319}, {0xa7ac, 0xa7ac, -42315},
    {0xa7ad, 0xa7ad, -42305}, {0xa7ae, 0xa7ae, -42308}, {0xa7b0, 0xa7b0, -42258}, {0xa7b1, 0xa7b1, -42282},
    {0xa7b2, 0xa7b2, -42261}, {0xa7b3, 0xa7b3, 928}, {0xa7b4, 0xa7c3, 0}, {0xa7c4, 0xa7c4, -48},
    {0xa7c5, 0xa7c5, -42307}, {0xa7c6, 0xa7c6, -35384}, {0xa7c7, 0xa7ca, 0}, {0xa7d0, 0xa7d1, 0},
    {0xa7d6, 0xa7d9, 0}, {0xa7f5, 0xa7f6, 0}, {0xab53, 0xab53, -928}, {0xab70, 0xabbf, -38864},
    {0xff21, 0xff3a, 32}, {0xff41, 0xff5a, -32}, {0x10400, 0x10427, 40}, {0x10428, 0x1044f, -40},
    {0x104b0, 0x104d3, 40}, {0x104d8, 0x104fb, -40}, {0x10570, 0x1057a, 39}, {0x1057c, 0x1058a, 39},
    {0x1058c, 0x10592, 39}, {0x10594, 0x10595, 39}, {0x10597, 0x105a1, -39}, {0x105a3, 0x105b1, -39},
    {0x105b3, 0x105b9, -39}, {0x105bb, 0x105bc, -39}, {0x10c80, 0x10cb2, 64}, {0x10cc0, 0x10cf2, -64},
    {0x118a0, 0x118bf, 32}, {0x118c0, 0x118df, -32}, {0x16e40, 0x16e5f, 32}, {0x16e60, 0x16e7f, -32},
    {0x1e900, 0x1e921, 34}, {0x1e922, 0x1e943, -34},
};

constexpr Composition kCompositions[] = {
    {0xc0, 0x41, 0x300}, {0xc1, 0x41, 0x301}, {0xc2, 0x41, 0x302}, {0xc3, 0x41, 0x303},
    {0xc4, 0x41, 0x308}, {0xc5, 0x41, 0x30a}, {0xc7, 0x43, 0x327}, {0xc8, 0x45, 0x300},
    {0xc9, 0x45, 0x301}, {0xca, 0x45, 0x302}, {0xcb, 0x45, 0x308}, {0xcc, 0x49, 0x300},
    {0xcd, 0x49, 0x301}, {0xce, 0x49, 0x302}, {0xcf, 0x49, 0x308}, {0xd1, 0x4e, 0x303},
    {0xd2, 0x4f, 0x300}, {0xd3, 0x4f, 0x301}, {0xd4, 0x4f, 0x302}, {0xd5, 0x4f, 0x303},
    {0xd6, 0x4f, 0x308}, {0xd9, 0x55, 0x300}, {0xda, 0x55, 0x301}, {0xdb, 0x55, 0x302},
    {0xdc, 0x55, 0x308}, {0xdd, 0x59, 0x301}, {0xe0, 0x61, 0x300}, {0xe1, 0x61, 0x301},
    {0xe2, 0x61, 0x302}, {0xe3, 0x61, 0x303}, {0xe4, 0x61, 0x308}, {0xe5, 0x61, 0x30a},
    {0xe7, 0x63, 0x327}, {0xe8, 0x65, 0x300}, {0xe9, 0x65, 0x301}, {0xea, 0x65, 0x302},
    {0xeb, 0x65, 0x308}, {0xec, 0x69, 0x300}, {0xed, 0x69, 0x301}, {0xee, 0x69, 0x302},
    {0xef, 0x69, 0x308}, {0xf1, 0x6e, 0x303}, {0xf2, 0x6f, 0x300}, {0xf3, 0x6f, 0x301},
    {0xf4, 0x6f, 0x302}, {0xf5, 0x6f, 0x303}, {0xf6, 0x6f, 0x308}, {0xf9, 0x75, 0x300},
    {0xfa, 0x75, 0x301}, {0xfb, 0x75, 0x302}, {0xfc, 0x75, 0x308}, {0xfd, 0x79, 0x301},
    {0xff, 0x79, 0x308}, {0x100, 0x41, 0x304}, {0x101, 0x61, 0x304}, {0x102, 0x41, 0x306},
    {0x103, 0x61, 0x306}, {0x104, 0x41, 0x328}, {0x105, 0x61, 0x328}, {0x106, 0x43, 0x301},
    {0x107, 0x63, 0x301}, {0x108, 0x43, 0x302}, {0x109, 0x63, 0x302}, {0x10a, 0x43, 0x307},
    {0x10b, 0x63, 0x307}, {0x10c, 0x43, 0x30c}, {0x10d, 0x63, 0x30c}, {0x10e, 0x44, 0x30c},
    {0x10f, 0x64, 0x30c}, {0x112, 0x45, 0x304}, {0x113, 0x65, 0x304}, {0x114, 0x45, 0x306},
    {0x115, 0x65, 0x306}, {0x116, 0x45, 0x307}, {0x117, 0x65, 0x307}, {0x118, 0x45, 0x328},
    {0x119, 0x65, 0x328}, {0x11a, 0x45, 0x30c}, {0x11b, 0x65, 0x30c}, {0x11c, 0x47, 0x302},
    {0x11d, 0x67, 0x302}, {0x11e, 0x47, 0x306}, {0x11f, 0x67, 0x306}, {0x120, 0x47, 0x307},
    {0x121, 0x67, 0x307}, {0x122, 0x47, 0x327}, {0x123, 0x67, 0x327}, {0x124, 0x48, 0x302},
    {0x125, 0x68, 0x302}, {0x128, 0x49, 0x303}, {0x129, 0x69, 0x303}, {0x12a, 0x49, 0x304},
    {0x12b, 0x69, 0x304}, {0x12c, 0x49, 0x306}, {0x12d, 0x69, 0x306}, {0x12e, 0x49, 0x328},
    {0x12f, 0x69, 0x328}, {0x130, 0x49, 0x307}, {0x134, 0x4a, 0x302}, {0x135, 0x6a, 0x302},
    {0x136, 0x4b, 0x327}, {0x137, 0x6b, 0x327}, {0x139, 0x4c, 0x301}, {0x13a, 0x6c, 0x301},
    {0x13b, 0x4c, 0x327}, {0x13c, 0x6c, 0x327}, {0x13d, 0x4c, 0x30c}, {0x13e, 0x6c, 0x30c},
    {0x143, 0x4e, 0x301}, {0x144, 0x6e, 0x301}, {0x145, 0x4e, 0x327}, {0x146, 0x6e, 0x327},
    {0x147, 0x4e, 0x30c}, {0x148, 0x6e, 0x30c}, {0x14c, 0x4f, 0x304}, {0x14d, 0x6f, 0x304},
    {0x14e, 0x4f, 0x306}, {0x14f, 0x6f, 0x306}, {0x150, 0x4f, 0x30b}, {0x151, 0x6f, 0x30b},
    {0x154, 0x52, 0x301}, {0x155, 0x72, 0x301}, {0x156, 0x52, 0x327}, {0x157, 0x72, 0x327},
    {0x158, 0x52, 0x30c}, {0x159, 0x72, 0x30c}, {0x15a, 0x53, 0x301}, {0x15b, 0x73, 0x301},
    {0x15c, 0x53, 0x302}, {0x15d, 0x73, 0x302}, {0x15e, 0x53, 0x327}, {0x15f, 0x73, 0x327},
    {0x160, 0x53, 0x30c}, {0x161, 0x73, 0x30c}, {0x162, 0x54, 0x327}, {0x163, 0x74, 0x327},
    {0x164, 0x54, 0x30c}, {0x165, 0x74, 0x30c}, {0x168, 0x55, 0x303}, {0x169, 0x75, 0x303},
    {0x16a, 0x55, 0x304}, {0x16b, 0x75, 0x304}, {0x16c, 0x55, 0x306}, {0x16d, 0x75, 0x306},
    {0x16e, 0x55, 0x30a}, {0x16f, 0x75, 0x30a}, {0x170, 0x55, 0x30b}, {0x171, 0x75, 0x30b},
    {0x172, 0x55, 0x328}, {0x173, 0x75, 0x328}, {0x174, 0x57, 0x302}, {0x175, 0x77, 0x302},
    {0x176, 0x59, 0x302}, {0x177, 0x79, 0x302}, {0x178, 0x59, 0x308}, {0x179, 0x5a, 0x301},
    {0x17a, 0x7a, 0x301}, {0x17b, 0x5a, 0x307}, {0x17c, 0x7a, 0x307}, {0x17d, 0x5a, 0x30c},
    {0x17e, 0x7a, 0x30c}, {0x1a0, 0x4f, 0x31b}, {0x1a1, 0x6f, 0x31b}, {0x1af, 0x55, 0x31b},
    {0x1b0, 0x75, 0x31b}, {0x1cd, 0x41, 0x30c}, {0x1ce, 0x61, 0x30c}, {0x1cf, 0x49, 0x30c},
    {0x1d0, 0x69, 0x30c}, {0x1d1, 0x4f, 0x30c}, {0x1d2, 0x6f, 0x30c}, {0x1d3, 0x55, 0x30c},
    {0x1d4, 0x75, 0x30c}, {0x1d5, 0xdc, 0x304}, {0x1d6, 0xfc, 0x304}, {0x1d7, 0xdc, 0x301},
    {0x1d8, 0xfc, 0x301}, {0x1d9, 0xdc, 0x30c}, {0x1da, 0xfc, 0x30c}, {0x1db, 0xdc, 0x300},
    {0x1dc, 0xfc, 0x300}, {0x1de, 0xc4, 0x304}, {0x1df, 0xe4, 0x304}, {0x1e0, 0x226, 0x304},
    {0x1e1, 0x227, 0x304}, {0x1e2, 0xc6, 0x304}, {0x1e3, 0xe6, 0x304}, {0x1e6, 0x47, 0x30c},
    {0x1e7, 0x67, 0x30c}, {0x1e8, 0x4b, 0x30c}, {0x1e9, 0x6b, 0x30c}, {0x1ea, 0x4f, 0x328},
    {0x1eb, 0x6f, 0x328}, {0x1ec, 0x1ea, 0x304}, {0x1ed, 0x1eb, 0x304}, {0x1ee, 0x1b7, 0x30c},
    {0x1ef, 0x292, 0x30c}, {0x1f0, 0x6a, 0x30c}, {0x1f4, 0x47, 0x301}, {0x1f5, 0x67, 0x301},
    {0x1f8, 0x4e, 0x300}, {0x1f9, 0x6e, 0x300}, {0x1fa, 0xc5, 0x301}, {0x1fb, 0xe5, 0x301},
    {0x1fc, 0xc6, 0x301}, {0x1fd, 0xe6, 0x301}, {0x1fe, 0xd8, 0x301}, {0x1ff, 0xf8, 0x301},
    {0x200, 0x41, 0x30f}, {0x201, 0x61, 0x30f}, {0x202, 0x41, 0x311}, {0x203, 0x61, 0x311},
    {0x204, 0x45, 0x30f}, {0x205, 0x65, 0x30f}, {0x206, 0x45, 0x311}, {0x207, 0x65, 0x311},
    {0x208, 0x49, 0x30f}, {0x209, 0x69, 0x30f}, {0x20a, 0x49, 0x311}, {0x20b, 0x69, 0x311},
    {0x20c, 0x4f, 0x30f}, {0x20d, 0x6f, 0x30f}, {0x20e, 0x4f, 0x311}, {0x20f, 0x6f, 0x311},
    {0x210, 0x52, 0x30f}, {0x211, 0x72, 0x30f}, {0x212, 0x52, 0x311}, {0x213, 0x72, 0x311},
    {0x214, 0x55, 0x30f}, {0x215, 0x75, 0x30f}, {0x216, 0x55, 0x311}, {0x217, 0x75, 0x311},
    {0x218, 0x53, 0x326}, {0x219, 0x73, 0x326}, {0x21a, 0x54, 0x326}, {0x21b, 0x74, 0x326},
    {0x21e, 0x48, 0x30c}, {0x21f, 0x68, 0x30c}, {0x226, 0x41, 0x307}, {0x227, 0x61, 0x307},
    {0x228, 0x45, 0x327}, {0x229, 0x65, 0x327}, {0x22a, 0xd6, 0x304}, {0x22b, 0xf6, 0x304},
    {0x22c, 0xd5, 0x304}, {0x22d, 0xf5, 0x304}, {0x22e, 0x4f, 0x307}, {0x22f, 0x6f, 0x307},
    {0x230, 0x22e, 0x304}, {0x231, 0x22f, 0x304}, {0x232, 0x59, 0x304}, {0x233, 0x79, 0x304},
    {0x340, 0x300, 0x0}, {0x341, 0x301, 0x0}, {0x343, 0x313, 0x0}, {0x344, 0x308, 0x301},
    {0x374, 0x2b9, 0x0}, {0x37e, 0x3b, 0x0}, {0x385, 0xa8, 0x301}, {0x386, 0x391, 0x301},
    {0x387, 0xb7, 0x0}, {0x388, 0x395, 0x301}, {0x389, 0x397, 0x301}, {0x38a, 0x399, 0x301},
    {0x38c, 0x39f, 0x301}, {0x38e, 0x3a5, 0x301}, {0x38f, 0x3a9, 0x301}, {0x390, 0x3ca, 0x301},
    {0x3aa, 0x399, 0x308}, {0x3ab, 0x3a5, 0x308}, {0x3ac, 0x3b1, 0x301}, {0x3ad, 0x3b5, 0x301},
    {0x3ae, 0x3b7, 0x301}, {0x3af, 0x3b9, 0x301}, {0x3b0, 0x3cb, 0x301}, {0x3ca, 0x3b9, 0x308},
    {0x3cb, 0x3c5, 0x308}, {0x3cc, 0x3bf, 0x301}, {0x3cd, 0x3c5, 0x301}, {0x3ce, 0x3c9, 0x301},
    {0x3d3, 0x3d2, 0x301}, {0x3d4, 0x3d2, 0x308}, {0x400, 0x415, 0x300}, {0x401, 0x415, 0x308},
    {0x403, 0x413, 0x301}, {0x407, 0x406, 0x308}, {0x40c, 0x41a, 0x301}, {0x40d, 0x418, 0x300},
    {0x40e, 0x423, 0x306}, {0x419, 0x418, 0x306}, {0x439, 0x438, 0x306}, {0x450, 0x435, 0x300},
    {0x451, 0x435, 0x308}, {0x453, 0x433, 0x301}, {0x457, 0x456, 0x308}, {0x45c, 0x43a, 0x301},
    {0x45d, 0x438, 0x300}, {0x45e, 0x443, 0x306}, {0x476, 0x474, 0x30f}, {0x477, 0x475, 0x30f},
    {0x4c1, 0x416, 0x306}, {0x4c2, 0x436, 0x306}, {0x4d0, 0x410, 0x306}, {0x4d1, 0x430, 0x306},
    {0x4d2, 0x410, 0x308}, {0x4d3, 0x430, 0x308}, {0x4d6, 0x415, 0x306}, {0x4d7, 0x435, 0x306},
    {0x4da, 0x4d8, 0x308}, {0x4db, 0x4d9, 0x308}, {0x4dc, 0x416, 0x308}, {0x4dd, 0x436, 0x308},
    {0x4de, 0x417, 0x308}, {0x4df, 0x437, 0x308}, {0x4e2, 0x418, 0x304}, {0x4e3, 0x438, 0x304},
    {0x4e4, 0x418, 0x308}, {0x4e5, 0x438, 0x308}, {0x4e6, 0x41e, 0x308}, {0x4e7, 0x43e, 0x308},
    {0x4ea, 0x4e8, 0x308}, {0x4eb, 0x4e9, 0x308}, {0x4ec, 0x42d, 0x308}, {0x4ed, 0x44d, 0x308},
    {0x4ee, 0x423, 0x304}, {0x4ef, 0x443, 0x304}, {0x4f0, 0x423, 0x308}, {0x4f1, 0x443, 0x308},
    {0x4f2, 0x423, 0x30b}, {0x4f3, 0x443, 0x30b}, {0x4f4, 0x427, 0x308}, {0x4f5, 0x447, 0x308},
    {0x4f8, 0x42b, 0x308}, {0x4f9, 0x44b, 0x308}, {0x622, 0x627, 0x653}, {0x623, 0x627, 0x654},
    {0x624, 0x648, 0x654}, {0x625, 0x627, 0x655}, {0x626, 0x64a, 0x654}, {0x6c0, 0x6d5, 0x654},
    {0x6c2, 0x6c1, 0x654}, {0x6d3, 0x6d2, 0x654}, {0x929, 0x928, 0x93c}, {0x931, 0x930, 0x93c},
    {0x934, 0x933, 0x93c}, {0x958, 0x915, 0x93c}, {0x959, 0x916, 0x93c}, {0x95a, 0x917, 0x93c},
    {0x95b, 0x91c, 0x93c}, {0x95c, 0x921, 0x93c}, {0x95d, 0x922, 0x93c}, {0x95e, 0x92b, 0x93c},
    {0x95f, 0x92f, 0x93c}, {0x9cb, 0x9c7, 0x9be}, {0x9cc, 0x9c7, 0x9d7}, {0x9dc, 0x9a1, 0x9bc},
    {0x9dd, 0x9a2, 0x9bc}, {0x9df, 0x9af, 0x9bc}, {0xa33, 0xa32, 0xa3c}, {0xa36, 0xa38, 0xa3c},
    {0xa59, 0xa16, 0xa3c}, {0xa5a, 0xa17, 0xa3c}, {0xa5b, 0xa1c, 0xa3c}, {0xa5e, 0xa2b, 0xa3c},
    {0xb48, 0xb47, 0xb56}, {0xb4b, 0xb47, 0xb3e}, {0xb4c, 0xb47, 0xb57}, {0xb5c, 0xb21, 0xb3c},
    {0xb5d, 0xb22, 0xb3c}, {0xb94, 0xb92, 0xbd7}, {0xbca, 0xbc6, 0xbbe}, {0xbcb, 0xbc7, 0xbbe},
    {0xbcc, 0xbc6, 0xbd7}, {0xc48, 0xc46, 0xc56}, {0xcc0, 0xcbf, 0xcd5}, {0xcc7, 0xcc6, 0xcd5},
    {0xcc8, 0xcc6, 0xcd6}, {0xcca, 0xcc6, 0xcc2}, {0xccb, 0xcca, 0xcd5}, {0xd4a, 0xd46, 0xd3e},
    {0xd4b, 0xd47, 0xd3e}, {0xd4c, 0xd46, 0xd57}, {0xdda, 0xdd9, 0xdca}, {0xddc, 0xdd9, 0xdcf},
    {0xddd, 0xddc, 0xdca}, {0xdde, 0xdd9, 0xddf}, {0xf43, 0xf42, 0xfb7}, {0xf4d, 0xf4c, 0xfb7},
    {0xf52, 0xf51, 0xfb7}, {0xf57, 0xf56, 0xfb7}, {0xf5c, 0xf5b, 0xfb7}, {0xf69, 0xf40, 0xfb5},
    {0xf73, 0xf71, 0xf72}, {0xf75, 0xf71, 0xf74}, {0xf76, 0xfb2, 0xf80}, {0xf78, 0xfb3, 0xf80},
    {0xf81, 0xf71, 0xf80}, {0xf93, 0xf92, 0xfb7}, {0xf9d, 0xf9c, 0xfb7}, {0xfa2, 0xfa1, 0xfb7},
    {0xfa7, 0xfa6, 0xfb7}, {0xfac, 0xfab, 0xfb7}, {0xfb9, 0xf90, 0xfb5}, {0x1026, 0x1025, 0x102e},
    {0x1b06, 0x1b05, 0x1b35}, {0x1b08, 0x1b07, 0x1b35}, {0x1b0a, 0x1b09, 0x1b35}, {0x1b0c, 0x1b0b, 0x1b35},
    {0x1b0e, 0x1b0d, 0x1b35}, {0x1b12, 0x1b11, 0x1b35}, {0x1b3b, 0x1b3a, 0x1b35}, {0x1b3d, 0x1b3c, 0x1b35},
    {0x1b40, 0x1b3e, 0x1b35}, {0x1b41, 0x1b3f, 0x1b35}, {0x1b43, 0x1b42, 0x1b35}, {0x1e00, 0x41, 0x325},
    {0x1e01, 0x61, 0x325}, {0x1e02, 0x42, 0x307}, {0x1e03, 0x62, 0x307}, {0x1e04, 0x42, 0x323},
    {0x1e05, 0x62, 0x323}, {0x1e06, 0x42, 0x331}, {0x1e07, 0x62, 0x331}, {0x1e08, 0xc7, 0x301},
    {0x1e09, 0xe7, 0x301}, {0x1e0a, 0x44, 0x307}, {0x1e0b, 0x64, 0x307}, {0x1e0c, 0x44, 0x323},
    {0x1e0d, 0x64, 0x323}, {0x1e0e, 0x44, 0x331}, {0x1e0f, 0x64, 0x331}, {0x1e10, 0x44, 0x327},
    {0x1e11, 0x64, 0x327}, {0x1e12, 0x44, 0x32d}, {0x1e13, 0x64, 0x32d}, {0x1e14, 0x112, 0x300},
    {0x1e15, 0x113, 0x300}, {0x1e16, 0x112, 0x301}, {0x1e17, 0x113, 0x301}, {0x1e18, 0x45, 0x32d},
    {0x1e19, 0x65, 0x32d}, {0x1e1a, 0x45, 0x330}, {0x1e1b, 0x65, 0x330}, {0x1e1c, 0x228, 0x306},
    {0x1e1d, 0x229, 0x306}, {0x1e1e, 0x46, 0x307}, {0x1e1f, 0x66, 0x307}, {0x1e20, 0x47, 0x304},
    {0x1e21, 0x67, 0x304}, {0x1e22, 0x48, 0x307}, {0x1e23, 0x68, 0x307}, {0x1e24, 0x48, 0x323},
    {0x1e25, 0x68, 0x323}, {0x1e26, 0x48, 0x308}, {0x1e27, 0x68, 0x308}, {0x1e28, 0x48, 0x327},
    {0x1e29, 0x68, 0x327}, {0x1e2a, 0x48, 0x32e}, {0x1e2b, 0x68, 0x32e}, {0x1e2c, 0x49, 0x330},
    {0x1e2d, 0x69, 0x330}, {0x1e2e, 0xcf, 0x301}, {0x1e2f, 0xef, 0x301}, {0x1e30, 0x4b, 0x301},
    {0x1e31, 0x6b, 0x301}, {0x1e32, 0x4b, 0x323}, {0x1e33, 0x6b, 0x323}, {0x1e34, 0x4b, 0x331},
    {0x1e35, 0x6b, 0x331}, {0x1e36, 0x4c, 0x323}, {0x1e37, 0x6c, 0x323}, {0x1e38, 0x1e36, 0x304},
    {0x1e39, 0x1e37, 0x304}, {0x1e3a, 0x4c, 0x331}, {0x1e3b, 0x6c, 0x331}, {0x1e3c, 0x4c, 0x32d},
    {0x1e3d, 0x6c, 0x32d}, {0x1e3e, 0x4d, 0x301}, {0x1e3f, 0x6d, 0x301}, {0x1e40, 0x4d, 0x307},
    {0x1e41, 0x6d, 0x307}, {0x1e42, 0x4d, 0x323}, {0x1e43, 0x6d, 0x323}, {0x1e44, 0x4e, 0x307},
    {0x1e45, 0x6e, 0x307}, {0x1e46, 0x4e, 0x323}, {0x1e47, 0x6e, 0x323}, {0x1e48, 0x4e, 0x331},
    {0x1e49, 0x6e, 0x331}, {0x1e4a, 0x4e, 0x32d}, {0x1e4b, 0x6e, 0x32d}, {0x1e4c, 0xd5, 0x301},
    {0x1e4d, 0xf5, 0x301}, {0x1e4e, 0xd5, 0x308}, {0x1e4f, 0xf5, 0x308}, {0x1e50, 0x14c, 0x300},
    {0x1e51, 0x14d, 0x300}, {0x1e52, 0x14c, 0x301}, {0x1e53, 0x14d, 0x301}, {0x1e54, 0x50, 0x301},
    {0x1e55, 0x70, 0x301}, {0x1e56, 0x50, 0x307}, {0x1e57, 0x70, 0x307}, {0x1e58, 0x52, 0x307},
    {0x1e59, 0x72, 0x307}, {0x1e5a, 0x52, 0x323}, {0x1e5b, 0x72, 0x323}, {0x1e5c, 0x1e5a, 0x304},
    {0x1e5d, 0x1e5b, 0x304}, {0x1e5e, 0x52, 0x331}, {0x1e5f, 0x72, 0x331}, {0x1e60, 0x53, 0x307},
    {0x1e61, 0x73, 0x307}, {0x1e62, 0x53, 0x323}, {0x1e63, 0x73, 0x323}, {0x1e64, 0x15a, 0x307},
    {0x1e65, 0x15b, 0x307}, {0x1e66, 0x160, 0x307}, {0x1e67, 0x161, 0x307}, {0x1e68, 0x1e62, 0x307},
    {0x1e69, 0x1e63, 0x307}, {0x1e6a, 0x54, 0x307}, {0x1e6b, 0x74, 0x307}, {0x1e6c, 0x54, 0x323},
    {0x1e6d, 0x74, 0x323}, {0x1e6e, 0x54, 0x331}, {0x1e6f, 0x74, 0x331}, {0x1e70, 0x54, 0x32d},
    {0x1e71, 0x74, 0x32d}, {0x1e72, 0x55, 0x324}, {0x1e73, 0x75, 0x324}, {0x1e74, 0x55, 0x330},
    {0x1e75, 0x75, 0x330}, {0x1e76, 0x55, 0x32d}, {0x1e77, 0x75, 0x32d}, {0x1e78, 0x168, 0x301},
    {0x1e79, 0x169, 0x301}, {0x1e7a, 0x16a, 0x308}, {0x1e7b, 0x16b, 0x308}, {0x1e7c, 0x56, 0x303},
    {0x1e7d, 0x76, 0x303}, {0x1e7e, 0x56, 0x323}, {0x1e7f, 0x76, 0x323}, {0x1e80, 0x57, 0x300},
    {0x1e81, 0x77, 0x300}, {0x1e82, 0x57, 0x301}, {0x1e83, 0x77, 0x301}, {0x1e84, 0x57, 0x308},
    {0x1e85, 0x77, 0x308}, {0x1e86, 0x57, 0x307}, {0x1e87, 0x77, 0x307}, {0x1e88, 0x57, 0x323},
    {0x1e89, 0x77, 0x323}, {0x1e8a, 0x58, 0x307}, {0x1e8b, 0x78, 0x307}, {0x1e8c, 0x58, 0x308},
    {0x1e8d, 0x78, 0x308}, {0x1e8e, 0x59, 0x307}, {0x1e8f, 0x79, 0x307}, {0x1e90, 0x5a, 0x302},
    {0x1e91, 0x7a, 0x302}, {0x1e92, 0x5a, 0x323}, {0x1e93, 0x7a, 0x323}, {0x1e94, 0x5a, 0x331},
    {0x1e95, 0x7a, 0x331}, {0x1e96, 0x68, 0x331}, {0x1e97, 0x74, 0x308}, {0x1e98, 0x77, 0x30a},
    {0x1e99, 0x79, 0x30a}, {0x1e9b, 0x17f, 0x307}, {0x1ea0, 0x41, 0x323}, {0x1ea1, 0x61, 0x323},
    {0x1ea2, 0x41, 0x309}, {0x1ea3, 0x61, 0x309}, {0x1ea4, 0xc2, 0x301}, {0x1ea5, 0xe2, 0x301},
    {0x1ea6, 0xc2, 0x300}, {0x1ea7, 0xe2, 0x300}, {0x1ea8, 0xc2, 0x309}, {0x1ea9, 0xe2, 0x309},
    {0x1eaa, 0xc2, 0x303}, {0x1eab, 0xe2, 0x303}, {0x1eac, 0x1ea0, 0x302}, {0x1ead, 0x1ea1, 0x302},
    {0x1eae, 0x102, 0x301}, {0x1eaf, 0x103, 0x301}, {0x1eb0, 0x102, 0x300}, {0x1eb1, 0x103, 0x300},
    {0x1eb2, 0x102, 0x309}, {0x1eb3, 0x103, 0x309}, {0x1eb4, 0x102, 0x303}, {0x1eb5, 0x103, 0x303},
    {0x1eb6, 0x1ea0, 0x306}, {0x1eb7, 0x1ea1, 0x306}, {0x1eb8, 0x45, 0x323}, {0x1eb9, 0x65, 0x323},
    {0x1eba, 0x45, 0x309}, {0x1ebb, 0x65, 0x309}, {0x1ebc, 0x45, 0x303}, {0x1ebd, 0x65, 0x303},
    {0x1ebe, 0xca, 0x301}, {0x1ebf, 0xea, 0x301}, {0x1ec0, 0xca, 0x300}, {0x1ec1, 0xea, 0x300},
    {0x1ec2, 0xca, 0x309}, {0x1ec3, 0xea, 0x309}, {0x1ec4, 0xca, 0x303}, {0x1ec5, 0xea, 0x303},
    {0x1ec6, 0x1eb8, 0x302}, {0x1ec7, 0x1eb9, 0x302}, {0x1ec8, 0x49, 0x309}, {0x1ec9, 0x69, 0x309},
    {0x1eca, 0x49, 0x323}, {0x1ecb, 0x69, 0x323}, {0x1ecc, 0x4f, 0x323}, {0x1ecd, 0x6f, 0x323},
    {0x1ece, 0x4f, 0x309}, {0x1ecf, 0x6f, 0x309}, {0x1ed0, 0xd4, 0x301}, {0x1ed1, 0xf4, 0x301},
    {0x1ed2, 0xd4, 0x300}, {0x1ed3, 0xf4, 0x300}, {0x1ed4, 0xd4, 0x309}, {0x1ed5, 0xf4, 0x309},
    {0x1ed6, 0xd4, 0x303}, {0x1ed7, 0xf4, 0x303}, {0x1ed8, 0x1ecc, 0x302}, {0x1ed9, 0x1ecd, 0x302},
    {0x1eda, 0x1a0, 0x301}, {0x1edb, 0x1a1, 0x301}, {0x1edc, 0x1a0, 0x300}, {0x1edd, 0x1a1, 0x300},
    {0x1ede, 0x1a0, 0x309}, {0x1edf, 0x1a1, 0x309}, {0x1ee0, 0x1a0, 0x303}, {0x1ee1, 0x1a1, 0x303},
    {0x1ee2, 0x1a0, 0x323}, {0x1ee3, 0x1a1, 0x323}, {0x1ee4, 0x55, 0x323}, {0x1ee5, 0x75, 0x323},
    {0x1ee6, 0x55, 0x309}, {0x1ee7, 0x75, 0x309}, {0x1ee8, 0x1af, 0x301}, {0x1ee9, 0x1b0, 0x301},
    {0x1eea, 0x1af, 0x300}, {0x1eeb, 0x1b0, 0x300}, {0x1eec, 0x1af, 0x309}, {0x1eed, 0x1b0, 0x309},
    {0x1eee, 0x1af, 0x303}, {0x1eef, 0x1b0, 0x303}, {0x1ef0, 0x1af, 0x323}, {0x1ef1, 0x1b0, 0x323},
    {0x1ef2, 0x59, 0x300}, {0x1ef3, 0x79, 0x300}, {0x1ef4, 0x59, 0x323}, {0x1ef5, 0x79, 0x323},
    {0x1ef6, 0x59, 0x309}, {0x1ef7, 0x79, 0x309}, {0x1ef8, 0x59, 0x303}, {0x1ef9, 0x79, 0x303},
    {0x1f00, 0x3b1, 0x313}, {0x1f01, 0x3b1, 0x314}, {0x1f02, 0x1f00, 0x300}, {0x1f03, 0x1f01, 0x300},
    {0x1f04, 0x1f00, 0x301}, {0x1f05, 0x1f01, 0x301}, {0x1f06, 0x1f00, 0x342}, {0x1f07, 0x1f01, 0x342},
    {0x1f08, 0x391, 0x313}, {0x1f09, 0x391, 0x314}, {0x1f0a, 0x1f08, 0x300}, {0x1f0b, 0x1f09, 0x300},
    {0x1f0c, 0x1f08, 0x301}, {0x1f0d, 0x1f09, 0x301}, {0x1f0e, 0x1f08, 0x342}, {0x1f0f, 0x1f09, 0x342},
    {0x1f10, 0x3b5, 0x313}, {0x1f11, 0x3b5, 0x314}, {0x1f12, 0x1f10, 0x300}, {0x1f13, 0x1f11, 0x300},
    {0x1f14, 0x1f10, 0x301}, {0x1f15, 0x1f11, 0x301}, {0x1f18, 0x395, 0x313}, {0x1f19, 0x395, 0x314},
    {0x1f1a, 0x1f18, 0x300}, {0x1f1b, 0x1f19, 0x300}, {0x1f1c, 0x1f18, 0x301}, {0x1f1d, 0x1f19, 0x301},
    {0x1f20, 0x3b7, 0x313}, {0x1f21, 0x3b7, 0x314}, {0x1f22, 0x1f20, 0x300}, {0x1f23, 0x1f21, 0x300},
    {0x1f24, 0x1f20, 0x301}, {0x1f25, 0x1f21, 0x301}, {0x1f26, 0x1f20, 0x342}, {0x1f27, 0x1f21, 0x342},
    {0x1f28, 0x397, 0x313}, {0x1f29, 0x397, 0x314}, {0x1f2a, 0x1f28, 0x300}, {0x1f2b, 0x1f29, 0x300},
    {0x1f2c, 0x1f28, 0x301}, {0x1f2d, 0x1f29, 0x301}, {0x1f2e, 0x1f28, 0x342}, {0x1f2f, 0x1f29, 0x342},
    {0x1f30, 0x3b9, 0x313}, {0x1f31, 0x3b9, 0x314}, {0x1f32, 0x1f30, 0x300}, {0x1f33, 0x1f31, 0x300},
    {0x1f34, 0x1f30, 0x301}, {0x1f35, 0x1f31, 0x301}, {0x1f36, 0x1f30, 0x342}, {0x1f37, 0x1f31, 0x342},
    {0x1f38, 0x399, 0x313}, {0x1f39, 0x399, 0x314}, {0x1f3a, 0x1f38, 0x300}, {0x1f3b, 0x1f39, 0x300},
    {0x1f3c, 0x1f38, 0x301}, {0x1f3d, 0x1f39, 0x301}, {0x1f3e, 0x1f38, 0x342}, {0x1f3f, 0x1f39, 0x342},
    {0x1f40, 0x3bf, 0x313}, {0x1f41, 0x3bf, 0x314}, {0x1f42, 0x1f40, 0x300}, {0x1f43, 0x1f41, 0x300},
    {0x1f44, 0x1f40, 0x301}, {0x1f45, 0x1f41, 0x301}, {0x1f48, 0x39f, 0x313}, {0x1f49, 0x39f, 0x314},
    {0x1f4a, 0x1f48, 0x300}, {0x1f4b, 0x1f49, 0x300}, {0x1f4c, 0x1f48, 0x301}, {0x1f4d, 0x1f49, 0x301},
    {0x1f50, 0x3c5, 0x313}, {0x1f51, 0x3c5, 0x314}, {0x1f52, 0x1f50, 0x300}, {0x1f53, 0x1f51, 0x300},
    {0x1f54, 0x1f50, 0x301}, {0x1f55, 0x1f51, 0x301}, {0x1f56, 0x1f50, 0x342}, {0x1f57, 0x1f51, 0x342},
    {0x1f59, 0x3a5, 0x314}, {0x1f5b, 0x1f59, 0x300}, {0x1f5d, 0x1f59, 0x301}, {0x1f5f, 0x1f59, 0x342},
    {0x1f60, 0x3c9, 0x313}, {0x1f61, 0x3c9, 0x314}, {0x1f62, 0x1f60, 0x300}, {0x1f63, 0x1f61, 0x300},
    {0x1f64, 0x1f60, 0x301}, {0x1f65, 0x1f61, 0x301}, {0x1f66, 0x1f60, 0x342}, {0x1f67, 0x1f61, 0x342},
    {0x1f68, 0x3a9, 0x313}, {0x1f69, 0x3a9, 0x314}, {0x1f6a, 0x1f68, 0x300}, {0x1f6b, 0x1f69, 0x300},
    {0x1f6c, 0x1f68, 0x301}, {0x1f6d, 0x1f69, 0x301}, {0x1f6e, 0x1f68, 0x342}, {0x1f6f, 0x1f69, 0x342},
    {0x1f70, 0x3b1, 0x300}, {0x1f71, 0x3ac, 0x0}, {0x1f72, 0x3b5, 0x300}, {0x1f73, 0x3ad, 0x0},
    {0x1f74, 0x3b7, 0x300}, {0x1f75, 0x3ae, 0x0}, {0x1f76, 0x3b9, 0x300}, {0x1f77, 0x3af, 0x0},
    {0x1f78, 0x3bf, 0x300}, {0x1f79, 0x3cc, 0x0}, {0x1f7a, 0x3c5, 0x300}, {0x1f7b, 0x3cd, 0x0},
    {0x1f7c, 0x3c9, 0x300}, {0x1f7d, 0x3ce, 0x0}, {0x1f80, 0x1f00, 0x345}, {0x1f81, 0x1f01, 0x345},
    {0x1f82, 0x1f02, 0x345}, {0x1f83, 0x1f03, 0x345}, {0x1f84, 0x1f04, 0x345}, {0x1f85, 0x1f05, 0x345},
    {0x1f86, 0x1f06, 0x345}, {0x1f87, 0x1f07, 0x345}, {0x1f88, 0x1f08, 0x345}, {0x1f89, 0x1f09, 0x345},
    {0x1f8a, 0x1f0a, 0x345}, {0x1f8b, 0x1f0b, 0x345}, {0x1f8c, 0x1f0c, 0x345}, {0x1f8d, 0x1f0d, 0x345},
    {0x1f8e, 0x1f0e, 0x345}, {0x1f8f, 0x1f0f, 0x345}, {0x1f90, 0x1f20, 0x345}, {0x1f91, 0x1f21, 0x345},
    {0x1f92, 0x1f22, 0x345}, {0x1f93, 0x1f23, 0x345}, {0x1f94, 0x1f24, 0x345}, {0x1f95, 0x1f25, 0x345},
    {0x1f96, 0x1f26, 0x345}, {0x1f97, 0x1f27, 0x345}, {0x1f98, 0x1f28, 0x345}, {0x1f99, 0x1f29, 0x345},
    {0x1f9a, 0x1f2a, 0x345}, {0x1f9b, 0x1f2b, 0x345}, {0x1f9c, 0x1f2c, 0x345}, {0x1f9d, 0x1f2d, 0x345},
    {0x1f9e, 0x1f2e, 0x345}, {0x1f9f, 0x1f2f, 0x345}, {0x1fa0, 0x1f60, 0x345}, {0x1fa1, 0x1f61, 0x345},
    {0x1fa2, 0x1f62, 0x345}, {0x1fa3, 0x1f63, 0x345}, {0x1fa4, 0x1f64, 0x345}, {0x1fa5, 0x1f65, 0x345},
    {0x1fa6, 0x1f66, 0x345}, {0x1fa7, 0x1f67, 0x345}, {0x1fa8, 0x1f68, 0x345}, {0x1fa9, 0x1f69, 0x345},
    {0x1faa, 0x1f6a, 0x345}, {0x1fab, 0x1f6b, 0x345}, {0x1fac, 0x1f6c, 0x345}, {0x1fad, 0x1f6d, 0x345},
    {0x1fae, 0x1f6e, 0x345}, {0x1faf, 0x1f6f, 0x345}, {0x1fb0, 0x3b1, 0x306}, {0x1fb1, 0x3b1, 0x304},
    {0x1fb2, 0x1f70, 0x345}, {0x1fb3, 0x3b1, 0x345}, {0x1fb4, 0x3ac, 0x345}, {0x1fb6, 0x3b1, 0x342},
    {0x1fb7, 0x1fb6, 0x345}, {0x1fb8, 0x391, 0x306}, {0x1fb9, 0x391, 0x304}, {0x1fba, 0x391, 0x300},
    {0x1fbb, 0x386, 0x0}, {0x1fbc, 0x391, 0x345}, {0x1fbe, 0x3b9, 0x0}, {0x1fc1, 0xa8, 0x342},
    {0x1fc2, 0x1f74, 0x345}, {0x1fc3, 0x3b7, 0x345}, {0x1fc4, 0x3ae, 0x345}, {0x1fc6, 0x3b7, 0x342},
    {0x1fc7, 0x1fc6, 0x345}, {0x1fc8, 0x395, 0x300}, {0x1fc9, 0x388, 0x0}, {0x1fca, 0x397, 0x300},
    {0x1fcb, 0x389, 0x0}, {0x1fcc, 0x397, 0x345}, {0x1fcd, 0x1fbf, 0x300}, {0x1fce, 0x1fbf, 0x301},
    {0x1fcf, 0x1fbf, 0x342}, {0x1fd0, 0x3b9, 0x306}, {0x1fd1, 0x3b9, 0x304}, {0x1fd2, 0x3ca, 0x300},
    {0x1fd3, 0x390, 0x0}, {0x1fd6, 0x3b9, 0x342}, {0x1fd7, 0x3ca, 0x342}, {0x1fd8, 0x399, 0x306},
    {0x1fd9, 0x399, 0x304}, {0x1fda, 0x399, 0x300}, {0x1fdb, 0x38a, 0x0}, {0x1fdd, 0x1ffe, 0x300},
    {0x1fde, 0x1ffe, 0x301}, {0x1fdf, 0x1ffe, 0x342}, {0x1fe0, 0x3c5, 0x306}, {0x1fe1, 0x3c5, 0x304},
    {0x1fe2, 0x3cb, 0x300}, {0x1fe3, 0x3b0, 0x0}, {0x1fe4, 0x3c1, 0x313}, {0x1fe5, 0x3c1, 0x314},
    {0x1fe6, 0x3c5, 0x342}, {0x1fe7, 0x3cb, 0x342}, {0x1fe8, 0x3a5, 0x306}, {0x1fe9, 0x3a5, 0x304},
    {0x1fea, 0x3a5, 0x300}, {0x1feb, 0x38e, 0x0}, {0x1fec, 0x3a1, 0x314}, {0x1fed, 0xa8, 0x300},
    {0x1fee, 0x385, 0x0}, {0x1fef, 0x60, 0x0}, {0x1ff2, 0x1f7c, 0x345}, {0x1ff3, 0x3c9, 0x345},
    {0x1ff4, 0x3ce, 0x345}, {0x1ff6, 0x3c9, 0x342}, {0x1ff7, 0x1ff6, 0x345}, {0x1ff8, 0x39f, 0x300},
    {0x1ff9, 0x38c, 0x0}, {0x1ffa, 0x3a9, 0x300}, {0x1ffb, 0x38f, 0x0}, {0x1ffc, 0x3a9, 0x345},
    {0x1ffd, 0xb4, 0x0}, {0x2000, 0x2002, 0x0}, {0x2001, 0x2003, 0x0}, {0x2126, 0x3a9, 0x0},
    {0x212a, 0x4b, 0x0}, {0x212b, 0xc5, 0x0}, {0x219a, 0x2190, 0x338}, {0x219b, 0x2192, 0x338},
    {0x21ae, 0x2194, 0x338}, {0x21cd, 0x21d0, 0x338}, {0x21ce, 0x21d4, 0x338}, {0x21cf, 0x21d2, 0x338},
    {0x2204, 0x2203, 0x338}, {0x2209, 0x2208, 0x338}, {0x220c, 0x220b, 0x338}, {0x2224, 0x2223, 0x338},
    {0x2226, 0x2225, 0x338}, {0x2241, 0x223c, 0x338}, {0x2244, 0x2243, 0x338}, {0x2247, 0x2245, 0x338},
    {0x2249, 0x2248, 0x338}, {0x2260, 0x3d, 0x338}, {0x2262, 0x2261, 0x338}, {0x226d, 0x224d, 0x338},
    {0x226e, 0x3c, 0x338}, {0x226f, 0x3e, 0x338}, {0x2270, 0x2264, 0x338}, {0x2271, 0x2265, 0x338},
    {0x2274, 0x2272, 0x338}, {0x2275, 0x2273, 0x338}, {0x2278, 0x2276, 0x338}, {0x2279, 0x2277, 0x338},
    {0x2280, 0x227a, 0x338}, {0x2281, 0x227b, 0x338}, {0x2284, 0x2282, 0x338}, {0x2285, 0x2283, 0x338},
    {0x2288, 0x2286, 0x338}, {0x2289, 0x2287, 0x338}, {0x22ac, 0x22a2, 0x338}, {0x22ad, 0x22a8, 0x338},
    {0x22ae, 0x22a9, 0x338}, {0x22af, 0x22ab, 0x338}, {0x22e0, 0x227c, 0x338}, {0x22e1, 0x227d, 0x338},
    {0x22e2, 0x2291, 0x338}, {0x22e3, 0x2292, 0x338}, {0x22ea, 0x22b2, 0x338}, {0x22eb, 0x22b3, 0x338},
    {0x22ec, 0x22b4, 0x338}, {0x22ed, 0x22b5, 0x338}, {0x2329, 0x3008, 0x0}, {0x232a, 0x3009, 0x0},
    {0x2adc, 0x2add, 0x338}, {0x304c, 0x304b, 0x3099}, {0x304e, 0x304d, 0x3099}, {0x3050, 0x304f, 0x3099},
    {0x3052, 0x3051, 0x3099}, {0x3054, 0x3053, 0x3099}, {0x3056, 0x3055, 0x3099}, {0x3058, 0x3057, 0x3099},
    {0x305a, 0x3059, 0x3099}, {0x305c, 0x305b, 0x3099}, {0x305e, 0x305d, 0x3099}, {0x3060, 0x305f, 0x3099},
    {0x3062, 0x3061, 0x3099}, {0x3065, 0x3064, 0x3099}, {0x3067, 0x3066, 0x3099}, {0x3069, 0x3068, 0x3099},
    {0x3070, 0x306f, 0x3099}, {0x3071, 0x306f, 0x309a}, {0x3073, 0x3072, 0x3099}, {0x3074, 0x3072, 0x309a},
    {0x3076, 0x3075, 0x3099}, {0x3077, 0x3075, 0x309a}, {0x3079, 0x3078, 0x3099}, {0x307a, 0x3078, 0x309a},
    {0x307c, 0x307b, 0x3099}, {0x307d, 0x307b, 0x309a}, {0x3094, 0x3046, 0x3099}, {0x309e, 0x309d, 0x3099},
    {0x30ac, 0x30ab, 0x3099}, {0x30ae, 0x30ad, 0x3099}, {0x30b0, 0x30af, 0x3099}, {0x30b2, 0x30b1, 0x3099},
    {0x30b4, 0x30b3, 0x3099}, {0x30b6, 0x30b5, 0x3099}, {0x30b8, 0x30b7, 0x3099}, {0x30ba, 0x30b9, 0x3099},
    {0x30bc, 0x30bb, 0x3099}, {0x30be, 0x30bd, 0x3099}, {0x30c0, 0x30bf, 0x3099}, {0x30c2, 0x30c1, 0x3099},
    {0x30c5, 0x30c4, 0x3099}, {0x30c7, 0x30c6, 0x3099}, {0x30c9, 0x30c8, 0x3099}, {0x30d0, 0x30cf, 0x3099},
    {0x30d1, 0x30cf, 0x309a}, {0x30d3, 0x30d2, 0x3099}, {0x30d4, 0x30d2, 0x309a}, {0x30d6, 0x30d5, 0x3099},
    {0x30d7, 0x30d5, 0x309a}, {0x30d9, 0x30d8, 0x3099}, {0x30da, 0x30d8, 0x309a}, {0x30dc, 0x30db, 0x3099},
    {0x30dd, 0x30db, 0x309a}, {0x30f4, 0x30a6, 0x3099}, {0x30f7, 0x30ef, 0x3099}, {0x30f8, 0x30f0, 0x3099},
    {0x30f9, 0x30f1, 0x3099}, {0x30fa, 0x30f2, 0x3099}, {0x30fe, 0x30fd, 0x3099}, {0xfb1d, 0x5d9, 0x5b4},
    {0xfb1f, 0x5f2, 0x5b7}, {0xfb2a, 0x5e9, 0x5c1}, {0xfb2b, 0x5e9, 0x5c2}, {0xfb2c, 0xfb49, 0x5c1},
    {0xfb2d, 0xfb49, 0x5c2}, {0xfb2e, 0x5d0, 0x5b7}, {0xfb2f, 0x5d0, 0x5b8}, {0xfb30, 0x5d0, 0x5bc},
    {0xfb31, 0x5d1, 0x5bc}, {0xfb32, 0x5d2, 0x5bc}, {0xfb33, 0x5d3, 0x5bc}, {0xfb34, 0x5d4, 0x5bc},
    {0xfb35, 0x5d5, 0x5bc}, {0xfb36, 0x5d6, 0x5bc}, {0xfb38, 0x5d8, 0x5bc}, {0xfb39, 0x5d9, 0x5bc},
    {0xfb3a, 0x5da, 0x5bc}, {0xfb3b, 0x5db, 0x5bc}, {0xfb3c, 0x5dc, 0x5bc}, {0xfb3e, 0x5de, 0x5bc},
    {0xfb40, 0x5e0, 0x5bc}, {0xfb41, 0x5e1, 0x5bc}, {0xfb43, 0x5e3, 0x5bc}, {0xfb44, 0x5e4, 0x5bc},
    {0xfb46, 0x5e6, 0x5bc}, {0xfb47, 0x5e7, 0x5bc}, {0xfb48, 0x5e8, 0x5bc}, {0xfb49, 0x5e9, 0x5bc},
    {0xfb4a, 0x5ea, 0x5bc}, {0xfb4b, 0x5d5, 0x5b9}, {0xfb4c, 0x5d1, 0x5bf}, {0xfb4d, 0x5db, 0x5bf},
    {0xfb4e, 0x5e4, 0x5bf},
};
