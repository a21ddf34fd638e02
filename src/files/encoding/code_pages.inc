// Written by tools/code_pages.py from Python 3.11 and ICU 72; do not edit.

constexpr auto kBig5 = std::to_array<Correction>({
    {0xA145, 1, U"\x2022"}, {0xA14E, 1, U"\xFF64"}, {0xA1C2, 1, U"\x203E"}, {0xA1E3, 1, U"\x223C"},
    {0xA1F2, 2, U"\x2641\x2609"}, {0xA241, 2, U"\xFF0F\xFF3C"}, {0xA244, 1, U"\xA5"},
    {0xA246, 2, U"\xA2\xA3"},
    {0xC6A1, 12, U"\x30FE\x309D\x309E\x3005\x3041\x3042\x3043\x3044\x3045\x3046\x3047\x3048"},
    {0xC6AD, 12, U"\x3049\x304A\x304B\x304C\x304D\x304E\x304F\x3050\x3051\x3052\x3053\x3054"},
    {0xC6B9, 12, U"\x3055\x3056\x3057\x3058\x3059\x305A\x305B\x305C\x305D\x305E\x305F\x3060"},
    {0xC6C5, 12, U"\x3061\x3062\x3063\x3064\x3065\x3066\x3067\x3068\x3069\x306A\x306B\x306C"},
    {0xC6D1, 12, U"\x306D\x306E\x306F\x3070\x3071\x3072\x3073\x3074\x3075\x3076\x3077\x3078"},
    {0xC6DD, 12, U"\x3079\x307A\x307B\x307C\x307D\x307E\x307F\x3080\x3081\x3082\x3083\x3084"},
    {0xC6E9, 12, U"\x3085\x3086\x3087\x3088\x3089\x308A\x308B\x308C\x308D\x308E\x308F\x3090"},
    {0xC6F5, 10, U"\x3091\x3092\x3093\x30A1\x30A2\x30A3\x30A4\x30A5\x30A6\x30A7"},
    {0xC740, 12, U"\x30A8\x30A9\x30AA\x30AB\x30AC\x30AD\x30AE\x30AF\x30B0\x30B1\x30B2\x30B3"},
    {0xC74C, 12, U"\x30B4\x30B5\x30B6\x30B7\x30B8\x30B9\x30BA\x30BB\x30BC\x30BD\x30BE\x30BF"},
    {0xC758, 12, U"\x30C0\x30C1\x30C2\x30C3\x30C4\x30C5\x30C6\x30C7\x30C8\x30C9\x30CA\x30CB"},
    {0xC764, 12, U"\x30CC\x30CD\x30CE\x30CF\x30D0\x30D1\x30D2\x30D3\x30D4\x30D5\x30D6\x30D7"},
    {0xC770, 12, U"\x30D8\x30D9\x30DA\x30DB\x30DC\x30DD\x30DE\x30DF\x30E0\x30E1\x30E2\x30E3"},
    {0xC77C, 3, U"\x30E4\x30E5\x30E6"},
    {0xC7A1, 12, U"\x30E7\x30E8\x30E9\x30EA\x30EB\x30EC\x30ED\x30EE\x30EF\x30F0\x30F1\x30F2"},
    {0xC7AD, 12, U"\x30F3\x30F4\x30F5\x30F6\x414\x415\x401\x416\x417\x418\x419\x41A"},
    {0xC7B9, 12, U"\x41B\x41C\x423\x424\x425\x426\x427\x428\x429\x42A\x42B\x42C"},
    {0xC7C5, 12, U"\x42D\x42E\x42F\x430\x431\x432\x433\x434\x435\x451\x436\x437"},
    {0xC7D1, 12, U"\x438\x439\x43A\x43B\x43C\x43D\x43E\x43F\x440\x441\x442\x443"},
    {0xC7DD, 12, U"\x444\x445\x446\x447\x448\x449\x44A\x44B\x44C\x44D\x44E\x44F"},
    {0xC7E9, 12, U"\x2460\x2461\x2462\x2463\x2464\x2465\x2466\x2467\x2468\x2469\x2474\x2475"},
    {0xC7F5, 8, U"\x2476\x2477\x2478\x2479\x247A\x247B\x247C\x247D"},
});
constexpr auto kBig5hkscs = std::to_array<Correction>({
    {0x8840, 5, U"\x31C0\x31C1\x31C2\x31C3\x31C4"}, {0x8846, 1, U"\x31C5"},
    {0x8849, 2, U"\x31C6\x31C7"}, {0x884D, 1, U"\x31C8"}, {0x884F, 4, U"\x31C9\x31CA\x31CB\x31CC"},
    {0x8854, 2, U"\x31CD\x31CE"}, {0x8862, 1, U"\xCA\x304"}, {0x8864, 1, U"\xCA\x30C"},
    {0x88A3, 1, U"\xEA\x304"}, {0x88A5, 1, U"\xEA\x30C"}, {0x88A9, 2, U"\x23DA\x23DB"},
    {0x8C43, 1, U"\x9FA6"}, {0x8C6D, 1, U"\x9FA7"}, {0x8C74, 1, U"\x9FA8"}, {0x8CB7, 1, U"\x9FA9"},
    {0x8CB9, 1, U"\x9FAA"}, {0x8CBB, 1, U"\x9FAB"}, {0x8CC0, 1, U"\x9FAC"},
    {0x8CD7, 2, U"\x9FAD\x9FAE"}, {0x8CDA, 1, U"\x9FAF"}, {0x8CED, 1, U"\x9FB2"},
    {0x8D48, 1, U"\x9FB3"}, {0xA145, 1, U"\x2022"}, {0xA14E, 1, U"\xFF64"}, {0xA1C2, 1, U"\x203E"},
    {0xA1E3, 1, U"\x223C"}, {0xA1F2, 2, U"\x2641\x2609"}, {0xA241, 2, U"\xFF0F\xFF3C"},
    {0xA244, 1, U"\xA5"}, {0xA246, 2, U"\xA2\xA3"}, {0xC879, 1, U"\x31CF"}, {0xC8A1, 1, U"\x9FB0"},
    {0xC8A3, 1, U"\x9FB1"},
});
constexpr auto kCp1006 = std::to_array<Correction>({
    {0xB2, 1, U"\xFE8E"}, {0xC7, 1, U"\xFB84"}, {0xD5, 2, U"\xFEC1\xFEC5"}, {0xE3, 1, U"\xFED9"},
    {0xF9, 3, U"\xFEF1\xFEF2\xFEF3"},
});
constexpr auto kCp1026 = std::to_array<Correction>({
    {0x9A, 1, U"\xAA"},
});
constexpr auto kCp1125 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 1, U"\x7F"}, {0xFA, 2, U"\xB7\x221A"},
});
constexpr auto kCp273 = std::to_array<Correction>({
    {0xBC, 1, U"\x203E"},
});
constexpr auto kCp424 = std::to_array<Correction>({
    {0xB3, 1, U"\xB7"}, {0xBC, 1, U"\xAF"},
});
constexpr auto kCp437 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 1, U"\x7F"}, {0xE6, 1, U"\xB5"},
});
constexpr auto kCp720 = std::to_array<Correction>({
    {0x80, 12, U"\x80\x81\xE9\xE2\x84\xE0\x86\xE7\xEA\xEB\xE8\xEF"},
    {0x8C, 12, U"\xEE\x8D\x8E\x8F\x90\x651\x652\xF4\xA4\x640\xFB\xF9"},
    {0x98, 12, U"\x621\x622\x623\x624\xA3\x625\x626\x627\x628\x629\x62A\x62B"},
    {0xA4, 12, U"\x62C\x62D\x62E\x62F\x630\x631\x632\x633\x634\x635\xAB\xBB"},
    {0xB0, 12, U"\x2591\x2592\x2593\x2502\x2524\x2561\x2562\x2556\x2555\x2563\x2551\x2557"},
    {0xBC, 12, U"\x255D\x255C\x255B\x2510\x2514\x2534\x252C\x251C\x2500\x253C\x255E\x255F"},
    {0xC8, 12, U"\x255A\x2554\x2569\x2566\x2560\x2550\x256C\x2567\x2568\x2564\x2565\x2559"},
    {0xD4, 12, U"\x2558\x2552\x2553\x256B\x256A\x2518\x250C\x2588\x2584\x258C\x2590\x2580"},
    {0xE0, 12, U"\x636\x637\x638\x639\x63A\x641\xB5\x642\x643\x644\x645\x646"},
    {0xEC, 12, U"\x647\x648\x649\x64A\x2261\x64B\x64C\x64D\x64E\x64F\x650\x2248"},
    {0xF8, 8, U"\xB0\x2219\xB7\x221A\x207F\xB2\x25A0\xA0"},
});
constexpr auto kCp737 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 1, U"\x7F"},
});
constexpr auto kCp852 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 1, U"\x7F"}, {0xAA, 1, U"\xAC"},
});
constexpr auto kCp856 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 1, U"\x7F"}, {0xEE, 1, U"\xAF"},
    {0xFA, 1, U"\xB7"},
});
constexpr auto kCp864 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x25, 1, U"\x66A"}, {0x7F, 1, U"\x7F"},
    {0xD7, 2, U"\xFEC1\xFEC5"}, {0xF1, 1, U"\x651"},
});
constexpr auto kCp869 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 1, U"\x7F"}, {0x88, 1, U"\xB7"},
    {0xEF, 1, U"\x384"},
});
constexpr auto kCp874 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 2, U"\x7F\x20AC"}, {0x85, 1, U"\x2026"},
    {0x91, 7, U"\x2018\x2019\x201C\x201D\x2022\x2013\x2014"}, {0xA0, 1, U"\xA0"},
});
constexpr auto kCp875 = std::to_array<Correction>({
    {0xDC, 1, U"\x1A"}, {0xE1, 1, U"\x1A"}, {0xEC, 2, U"\x1A\x1A"}, {0xFC, 2, U"\x1A\x1A"},
});
constexpr auto kCp932 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 2, U"\x7F\x80"}, {0xA0, 1, U"\xF8F0"},
    {0xFD, 3, U"\xF8F1\xF8F2\xF8F3"},
});
constexpr auto kCp949 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x5C, 1, U"\x5C"}, {0x7F, 1, U"\x7F"},
});
constexpr auto kCp950 = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 1, U"\x7F"},
    {0xA155, 4, U"\xFF5C\x2013\xFE31\x2014"}, {0xA1C2, 1, U"\xAF"}, {0xA1E3, 1, U"\xFF5E"},
    {0xA1FD, 1, U"\x2223"}, {0xA3E1, 1, U"\x20AC"}, {0xC255, 1, U"\x5F5D"},
    {0xC6A1, 12, U"\x30FE\x309D\x309E\x3005\x3041\x3042\x3043\x3044\x3045\x3046\x3047\x3048"},
    {0xC6AD, 12, U"\x3049\x304A\x304B\x304C\x304D\x304E\x304F\x3050\x3051\x3052\x3053\x3054"},
    {0xC6B9, 12, U"\x3055\x3056\x3057\x3058\x3059\x305A\x305B\x305C\x305D\x305E\x305F\x3060"},
    {0xC6C5, 12, U"\x3061\x3062\x3063\x3064\x3065\x3066\x3067\x3068\x3069\x306A\x306B\x306C"},
    {0xC6D1, 12, U"\x306D\x306E\x306F\x3070\x3071\x3072\x3073\x3074\x3075\x3076\x3077\x3078"},
    {0xC6DD, 12, U"\x3079\x307A\x307B\x307C\x307D\x307E\x307F\x3080\x3081\x3082\x3083\x3084"},
    {0xC6E9, 12, U"\x3085\x3086\x3087\x3088\x3089\x308A\x308B\x308C\x308D\x308E\x308F\x3090"},
    {0xC6F5, 10, U"\x3091\x3092\x3093\x30A1\x30A2\x30A3\x30A4\x30A5\x30A6\x30A7"},
    {0xC740, 12, U"\x30A8\x30A9\x30AA\x30AB\x30AC\x30AD\x30AE\x30AF\x30B0\x30B1\x30B2\x30B3"},
    {0xC74C, 12, U"\x30B4\x30B5\x30B6\x30B7\x30B8\x30B9\x30BA\x30BB\x30BC\x30BD\x30BE\x30BF"},
    {0xC758, 12, U"\x30C0\x30C1\x30C2\x30C3\x30C4\x30C5\x30C6\x30C7\x30C8\x30C9\x30CA\x30CB"},
    {0xC764, 12, U"\x30CC\x30CD\x30CE\x30CF\x30D0\x30D1\x30D2\x30D3\x30D4\x30D5\x30D6\x30D7"},
    {0xC770, 12, U"\x30D8\x30D9\x30DA\x30DB\x30DC\x30DD\x30DE\x30DF\x30E0\x30E1\x30E2\x30E3"},
    {0xC77C, 3, U"\x30E4\x30E5\x30E6"},
    {0xC7A1, 12, U"\x30E7\x30E8\x30E9\x30EA\x30EB\x30EC\x30ED\x30EE\x30EF\x30F0\x30F1\x30F2"},
    {0xC7AD, 12, U"\x30F3\x30F4\x30F5\x30F6\x414\x415\x401\x416\x417\x418\x419\x41A"},
    {0xC7B9, 12, U"\x41B\x41C\x423\x424\x425\x426\x427\x428\x429\x42A\x42B\x42C"},
    {0xC7C5, 12, U"\x42D\x42E\x42F\x430\x431\x432\x433\x434\x435\x451\x436\x437"},
    {0xC7D1, 12, U"\x438\x439\x43A\x43B\x43C\x43D\x43E\x43F\x440\x441\x442\x443"},
    {0xC7DD, 12, U"\x444\x445\x446\x447\x448\x449\x44A\x44B\x44C\x44D\x44E\x44F"},
    {0xC7E9, 12, U"\x2460\x2461\x2462\x2463\x2464\x2465\x2466\x2467\x2468\x2469\x2474\x2475"},
    {0xC7F5, 8, U"\x2476\x2477\x2478\x2479\x247A\x247B\x247C\x247D"},
    {0xF9D6, 12, U"\x7881\x92B9\x88CF\x58BB\x6052\x7CA7\x5AFA\x2554\x2566\x2557\x2560\x256C"},
    {0xF9E2, 12, U"\x2563\x255A\x2569\x255D\x2552\x2564\x2555\x255E\x256A\x2561\x2558\x2567"},
    {0xF9EE, 12, U"\x255B\x2553\x2565\x2556\x255F\x256B\x2562\x2559\x2568\x255C\x2551\x2550"},
    {0xF9FA, 5, U"\x256D\x256E\x2570\x256F\x2593"},
});
constexpr auto kMs950 = std::to_array<Correction>({
    {0xC6A1, 12, U"\x30FE\x309D\x309E\x3005\x3041\x3042\x3043\x3044\x3045\x3046\x3047\x3048"},
    {0xC6AD, 12, U"\x3049\x304A\x304B\x304C\x304D\x304E\x304F\x3050\x3051\x3052\x3053\x3054"},
    {0xC6B9, 12, U"\x3055\x3056\x3057\x3058\x3059\x305A\x305B\x305C\x305D\x305E\x305F\x3060"},
    {0xC6C5, 12, U"\x3061\x3062\x3063\x3064\x3065\x3066\x3067\x3068\x3069\x306A\x306B\x306C"},
    {0xC6D1, 12, U"\x306D\x306E\x306F\x3070\x3071\x3072\x3073\x3074\x3075\x3076\x3077\x3078"},
    {0xC6DD, 12, U"\x3079\x307A\x307B\x307C\x307D\x307E\x307F\x3080\x3081\x3082\x3083\x3084"},
    {0xC6E9, 12, U"\x3085\x3086\x3087\x3088\x3089\x308A\x308B\x308C\x308D\x308E\x308F\x3090"},
    {0xC6F5, 10, U"\x3091\x3092\x3093\x30A1\x30A2\x30A3\x30A4\x30A5\x30A6\x30A7"},
    {0xC740, 12, U"\x30A8\x30A9\x30AA\x30AB\x30AC\x30AD\x30AE\x30AF\x30B0\x30B1\x30B2\x30B3"},
    {0xC74C, 12, U"\x30B4\x30B5\x30B6\x30B7\x30B8\x30B9\x30BA\x30BB\x30BC\x30BD\x30BE\x30BF"},
    {0xC758, 12, U"\x30C0\x30C1\x30C2\x30C3\x30C4\x30C5\x30C6\x30C7\x30C8\x30C9\x30CA\x30CB"},
    {0xC764, 12, U"\x30CC\x30CD\x30CE\x30CF\x30D0\x30D1\x30D2\x30D3\x30D4\x30D5\x30D6\x30D7"},
    {0xC770, 12, U"\x30D8\x30D9\x30DA\x30DB\x30DC\x30DD\x30DE\x30DF\x30E0\x30E1\x30E2\x30E3"},
    {0xC77C, 3, U"\x30E4\x30E5\x30E6"},
    {0xC7A1, 12, U"\x30E7\x30E8\x30E9\x30EA\x30EB\x30EC\x30ED\x30EE\x30EF\x30F0\x30F1\x30F2"},
    {0xC7AD, 12, U"\x30F3\x30F4\x30F5\x30F6\x414\x415\x401\x416\x417\x418\x419\x41A"},
    {0xC7B9, 12, U"\x41B\x41C\x423\x424\x425\x426\x427\x428\x429\x42A\x42B\x42C"},
    {0xC7C5, 12, U"\x42D\x42E\x42F\x430\x431\x432\x433\x434\x435\x451\x436\x437"},
    {0xC7D1, 12, U"\x438\x439\x43A\x43B\x43C\x43D\x43E\x43F\x440\x441\x442\x443"},
    {0xC7DD, 12, U"\x444\x445\x446\x447\x448\x449\x44A\x44B\x44C\x44D\x44E\x44F"},
    {0xC7E9, 12, U"\x2460\x2461\x2462\x2463\x2464\x2465\x2466\x2467\x2468\x2469\x2474\x2475"},
    {0xC7F5, 8, U"\x2476\x2477\x2478\x2479\x247A\x247B\x247C\x247D"},
});
constexpr auto kEucjp = std::to_array<Correction>({
    {0xA1C1, 2, U"\x301C\x2016"}, {0xA1DD, 1, U"\x2212"}, {0xA1F1, 2, U"\xA2\xA3"},
    {0xA2CC, 1, U"\xAC"}, {0x8FA2B7, 1, U"\x7E"},
});
constexpr auto kEuckr = std::to_array<Correction>({
    {0xA2E6, 2, U"\x20AC\xAE"},
});
constexpr auto kGb18030 = std::to_array<Correction>({
    {0xA8BC, 1, U"\xE7C7"}, {0x8135F437, 1, U"\x1E3F"},
});
constexpr auto kGb2312 = std::to_array<Correction>({
    {0xA3A7, 1, U"\xFF07"},
});
constexpr auto kHproman8 = std::to_array<Correction>({
    {0xA0, 1, U"\xA0"}, {0xA9, 1, U"\x2CB"}, {0xAF, 2, U"\x20A4\xAF"}, {0xB3, 1, U"\xB0"},
    {0xF3, 1, U"\xB5"}, {0xF6, 1, U"\x2014"},
});
constexpr auto kIso885916 = std::to_array<Correction>({
    {0x80, 12, U"\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8A\x8B"},
    {0x8C, 12, U"\x8C\x8D\x8E\x8F\x90\x91\x92\x93\x94\x95\x96\x97"},
    {0x98, 12, U"\x98\x99\x9A\x9B\x9C\x9D\x9E\x9F\xA0\x104\x105\x141"},
    {0xA4, 12, U"\x20AC\x201E\x160\xA7\x161\xA9\x218\xAB\x179\xAD\x17A\x17B"},
    {0xB0, 12, U"\xB0\xB1\x10C\x142\x17D\x201D\xB6\xB7\x17E\x10D\x219\xBB"},
    {0xBC, 12, U"\x152\x153\x178\x17C\xC0\xC1\xC2\x102\xC4\x106\xC6\xC7"},
    {0xC8, 12, U"\xC8\xC9\xCA\xCB\xCC\xCD\xCE\xCF\x110\x143\xD2\xD3"},
    {0xD4, 12, U"\xD4\x150\xD6\x15A\x170\xD9\xDA\xDB\xDC\x118\x21A\xDF"},
    {0xE0, 12, U"\xE0\xE1\xE2\x103\xE4\x107\xE6\xE7\xE8\xE9\xEA\xEB"},
    {0xEC, 12, U"\xEC\xED\xEE\xEF\x111\x144\xF2\xF3\xF4\x151\xF6\x15B"},
    {0xF8, 8, U"\x171\xF9\xFA\xFB\xFC\x119\x21B\xFF"},
});
constexpr auto kKoi8t = std::to_array<Correction>({
    {0x80, 8, U"\x49B\x493\x201A\x492\x201E\x2026\x2020\x2021"},
    {0x89, 6, U"\x2030\x4B3\x2039\x4B2\x4B7\x4B6"},
    {0x90, 8, U"\x49A\x2018\x2019\x201C\x201D\x2022\x2013\x2014"}, {0x99, 1, U"\x2122"},
    {0x9B, 1, U"\x203A"}, {0xA1, 7, U"\x4EF\x4EE\x451\xA4\x4E3\xA6\xA7"},
    {0xAB, 4, U"\xAB\xAC\xAD\xAE"}, {0xB0, 4, U"\xB0\xB1\xB2\x401"}, {0xB5, 3, U"\x4E2\xB6\xB7"},
    {0xB9, 1, U"\x2116"}, {0xBB, 1, U"\xBB"},
    {0xBF, 12, U"\xA9\x44E\x430\x431\x446\x434\x435\x444\x433\x445\x438\x439"},
    {0xCB, 12, U"\x43A\x43B\x43C\x43D\x43E\x43F\x44F\x440\x441\x442\x443\x436"},
    {0xD7, 12, U"\x432\x44C\x44B\x437\x448\x44D\x449\x447\x44A\x42E\x410\x411"},
    {0xE3, 12, U"\x426\x414\x415\x424\x413\x425\x418\x419\x41A\x41B\x41C\x41D"},
    {0xEF, 12, U"\x41E\x41F\x42F\x420\x421\x422\x423\x416\x412\x42C\x42B\x417"},
    {0xFB, 5, U"\x428\x42D\x429\x427\x42A"},
});
constexpr auto kKz1048 = std::to_array<Correction>({
    {0x80, 12, U"\x402\x403\x201A\x453\x201E\x2026\x2020\x2021\x20AC\x2030\x409\x2039"},
    {0x8C, 12, U"\x40A\x49A\x4BA\x40F\x452\x2018\x2019\x201C\x201D\x2022\x2013\x2014"},
    {0x99, 12, U"\x2122\x459\x203A\x45A\x49B\x4BB\x45F\xA0\x4B0\x4B1\x4D8\xA4"},
    {0xA5, 12, U"\x4E8\xA6\xA7\x401\xA9\x492\xAB\xAC\xAD\xAE\x4AE\xB0"},
    {0xB1, 12, U"\xB1\x406\x456\x4E9\xB5\xB6\xB7\x451\x2116\x493\xBB\x4D9"},
    {0xBD, 12, U"\x4A2\x4A3\x4AF\x410\x411\x412\x413\x414\x415\x416\x417\x418"},
    {0xC9, 12, U"\x419\x41A\x41B\x41C\x41D\x41E\x41F\x420\x421\x422\x423\x424"},
    {0xD5, 12, U"\x425\x426\x427\x428\x429\x42A\x42B\x42C\x42D\x42E\x42F\x430"},
    {0xE1, 12, U"\x431\x432\x433\x434\x435\x436\x437\x438\x439\x43A\x43B\x43C"},
    {0xED, 12, U"\x43D\x43E\x43F\x440\x441\x442\x443\x444\x445\x446\x447\x448"},
    {0xF9, 7, U"\x449\x44A\x44B\x44C\x44D\x44E\x44F"},
});
constexpr auto kMacarabic = std::to_array<Correction>({
    {0x80, 12, U"\xC4\xA0\xC7\xC9\xD1\xD6\xDC\xE1\xE0\xE2\xE4\x6BA"},
    {0x8C, 12, U"\xAB\xE7\xE9\xE8\xEA\xEB\xED\x2026\xEE\xEF\xF1\xF3"},
    {0x98, 12, U"\xBB\xF4\xF6\xF7\xFA\xF9\xFB\xFC\x20\x21\x22\x23"},
    {0xA4, 12, U"\x24\x66A\x26\x27\x28\x29\x2A\x2B\x60C\x2D\x2E\x2F"},
    {0xB0, 12, U"\x660\x661\x662\x663\x664\x665\x666\x667\x668\x669\x3A\x61B"},
    {0xBC, 12, U"\x3C\x3D\x3E\x61F\x274A\x621\x622\x623\x624\x625\x626\x627"},
    {0xC8, 12, U"\x628\x629\x62A\x62B\x62C\x62D\x62E\x62F\x630\x631\x632\x633"},
    {0xD4, 12, U"\x634\x635\x636\x637\x638\x639\x63A\x5B\x5C\x5D\x5E\x5F"},
    {0xE0, 12, U"\x640\x641\x642\x643\x644\x645\x646\x647\x648\x649\x64A\x64B"},
    {0xEC, 12, U"\x64C\x64D\x64E\x64F\x650\x651\x652\x67E\x679\x686\x6D5\x6A4"},
    {0xF8, 8, U"\x6AF\x688\x691\x7B\x7C\x7D\x698\x6D2"},
});
constexpr auto kMaccroatian = std::to_array<Correction>({
    {0x80, 12, U"\xC4\xC5\xC7\xC9\xD1\xD6\xDC\xE1\xE0\xE2\xE4\xE3"},
    {0x8C, 12, U"\xE5\xE7\xE9\xE8\xEA\xEB\xED\xEC\xEE\xEF\xF1\xF3"},
    {0x98, 12, U"\xF2\xF4\xF6\xF5\xFA\xF9\xFB\xFC\x2020\xB0\xA2\xA3"},
    {0xA4, 12, U"\xA7\x2022\xB6\xDF\xAE\x160\x2122\xB4\xA8\x2260\x17D\xD8"},
    {0xB0, 12, U"\x221E\xB1\x2264\x2265\x2206\xB5\x2202\x2211\x220F\x161\x222B\xAA"},
    {0xBC, 12, U"\xBA\x3A9\x17E\xF8\xBF\xA1\xAC\x221A\x192\x2248\x106\xAB"},
    {0xC8, 12, U"\x10C\x2026\xA0\xC0\xC3\xD5\x152\x153\x110\x2014\x201C\x201D"},
    {0xD4, 12, U"\x2018\x2019\xF7\x25CA\xF8FF\xA9\x2044\x20AC\x2039\x203A\xC6\xBB"},
    {0xE0, 12, U"\x2013\xB7\x201A\x201E\x2030\xC2\x107\xC1\x10D\xC8\xCD\xCE"},
    {0xEC, 12, U"\xCF\xCC\xD3\xD4\x111\xD2\xDA\xDB\xD9\x131\x2C6\x2DC"},
    {0xF8, 8, U"\xAF\x3C0\xCB\x2DA\xB8\xCA\xE6\x2C7"},
});
constexpr auto kMacfarsi = std::to_array<Correction>({
    {0x80, 12, U"\xC4\xA0\xC7\xC9\xD1\xD6\xDC\xE1\xE0\xE2\xE4\x6BA"},
    {0x8C, 12, U"\xAB\xE7\xE9\xE8\xEA\xEB\xED\x2026\xEE\xEF\xF1\xF3"},
    {0x98, 12, U"\xBB\xF4\xF6\xF7\xFA\xF9\xFB\xFC\x20\x21\x22\x23"},
    {0xA4, 12, U"\x24\x66A\x26\x27\x28\x29\x2A\x2B\x60C\x2D\x2E\x2F"},
    {0xB0, 12, U"\x6F0\x6F1\x6F2\x6F3\x6F4\x6F5\x6F6\x6F7\x6F8\x6F9\x3A\x61B"},
    {0xBC, 12, U"\x3C\x3D\x3E\x61F\x274A\x621\x622\x623\x624\x625\x626\x627"},
    {0xC8, 12, U"\x628\x629\x62A\x62B\x62C\x62D\x62E\x62F\x630\x631\x632\x633"},
    {0xD4, 12, U"\x634\x635\x636\x637\x638\x639\x63A\x5B\x5C\x5D\x5E\x5F"},
    {0xE0, 12, U"\x640\x641\x642\x643\x644\x645\x646\x647\x648\x649\x64A\x64B"},
    {0xEC, 12, U"\x64C\x64D\x64E\x64F\x650\x651\x652\x67E\x679\x686\x6D5\x6A4"},
    {0xF8, 8, U"\x6AF\x688\x691\x7B\x7C\x7D\x698\x6D2"},
});
constexpr auto kMacgreek = std::to_array<Correction>({
    {0x80, 12, U"\xC4\xB9\xB2\xC9\xB3\xD6\xDC\x385\xE0\xE2\xE4\x384"},
    {0x8C, 12, U"\xA8\xE7\xE9\xE8\xEA\xEB\xA3\x2122\xEE\xEF\x2022\xBD"},
    {0x98, 12, U"\x2030\xF4\xF6\xA6\x20AC\xF9\xFB\xFC\x2020\x393\x394\x398"},
    {0xA4, 12, U"\x39B\x39E\x3A0\xDF\xAE\xA9\x3A3\x3AA\xA7\x2260\xB0\xB7"},
    {0xB0, 12, U"\x391\xB1\x2264\x2265\xA5\x392\x395\x396\x397\x399\x39A\x39C"},
    {0xBC, 12, U"\x3A6\x3AB\x3A8\x3A9\x3AC\x39D\xAC\x39F\x3A1\x2248\x3A4\xAB"},
    {0xC8, 12, U"\xBB\x2026\xA0\x3A5\x3A7\x386\x388\x153\x2013\x2015\x201C\x201D"},
    {0xD4, 12, U"\x2018\x2019\xF7\x389\x38A\x38C\x38E\x3AD\x3AE\x3AF\x3CC\x38F"},
    {0xE0, 12, U"\x3CD\x3B1\x3B2\x3C8\x3B4\x3B5\x3C6\x3B3\x3B7\x3B9\x3BE\x3BA"},
    {0xEC, 12, U"\x3BB\x3BC\x3BD\x3BF\x3C0\x3CE\x3C1\x3C3\x3C4\x3B8\x3C9\x3C2"},
    {0xF8, 8, U"\x3C7\x3C5\x3B6\x3CA\x3CB\x390\x3B0\xAD"},
});
constexpr auto kMaciceland = std::to_array<Correction>({
    {0x80, 12, U"\xC4\xC5\xC7\xC9\xD1\xD6\xDC\xE1\xE0\xE2\xE4\xE3"},
    {0x8C, 12, U"\xE5\xE7\xE9\xE8\xEA\xEB\xED\xEC\xEE\xEF\xF1\xF3"},
    {0x98, 12, U"\xF2\xF4\xF6\xF5\xFA\xF9\xFB\xFC\xDD\xB0\xA2\xA3"},
    {0xA4, 12, U"\xA7\x2022\xB6\xDF\xAE\xA9\x2122\xB4\xA8\x2260\xC6\xD8"},
    {0xB0, 12, U"\x221E\xB1\x2264\x2265\xA5\xB5\x2202\x2211\x220F\x3C0\x222B\xAA"},
    {0xBC, 12, U"\xBA\x3A9\xE6\xF8\xBF\xA1\xAC\x221A\x192\x2248\x2206\xAB"},
    {0xC8, 12, U"\xBB\x2026\xA0\xC0\xC3\xD5\x152\x153\x2013\x2014\x201C\x201D"},
    {0xD4, 12, U"\x2018\x2019\xF7\x25CA\xFF\x178\x2044\x20AC\xD0\xF0\xDE\xFE"},
    {0xE0, 12, U"\xFD\xB7\x201A\x201E\x2030\xC2\xCA\xC1\xCB\xC8\xCD\xCE"},
    {0xEC, 12, U"\xCF\xCC\xD3\xD4\xF8FF\xD2\xDA\xDB\xD9\x131\x2C6\x2DC"},
    {0xF8, 8, U"\xAF\x2D8\x2D9\x2DA\xB8\x2DD\x2DB\x2C7"},
});
constexpr auto kMacromanian = std::to_array<Correction>({
    {0x80, 12, U"\xC4\xC5\xC7\xC9\xD1\xD6\xDC\xE1\xE0\xE2\xE4\xE3"},
    {0x8C, 12, U"\xE5\xE7\xE9\xE8\xEA\xEB\xED\xEC\xEE\xEF\xF1\xF3"},
    {0x98, 12, U"\xF2\xF4\xF6\xF5\xFA\xF9\xFB\xFC\x2020\xB0\xA2\xA3"},
    {0xA4, 12, U"\xA7\x2022\xB6\xDF\xAE\xA9\x2122\xB4\xA8\x2260\x102\x218"},
    {0xB0, 12, U"\x221E\xB1\x2264\x2265\xA5\xB5\x2202\x2211\x220F\x3C0\x222B\xAA"},
    {0xBC, 12, U"\xBA\x3A9\x103\x219\xBF\xA1\xAC\x221A\x192\x2248\x2206\xAB"},
    {0xC8, 12, U"\xBB\x2026\xA0\xC0\xC3\xD5\x152\x153\x2013\x2014\x201C\x201D"},
    {0xD4, 12, U"\x2018\x2019\xF7\x25CA\xFF\x178\x2044\x20AC\x2039\x203A\x21A\x21B"},
    {0xE0, 12, U"\x2021\xB7\x201A\x201E\x2030\xC2\xCA\xC1\xCB\xC8\xCD\xCE"},
    {0xEC, 12, U"\xCF\xCC\xD3\xD4\xF8FF\xD2\xDA\xDB\xD9\x131\x2C6\x2DC"},
    {0xF8, 8, U"\xAF\x2D8\x2D9\x2DA\xB8\x2DD\x2DB\x2C7"},
});
constexpr auto kMacturkish = std::to_array<Correction>({
    {0x80, 12, U"\xC4\xC5\xC7\xC9\xD1\xD6\xDC\xE1\xE0\xE2\xE4\xE3"},
    {0x8C, 12, U"\xE5\xE7\xE9\xE8\xEA\xEB\xED\xEC\xEE\xEF\xF1\xF3"},
    {0x98, 12, U"\xF2\xF4\xF6\xF5\xFA\xF9\xFB\xFC\x2020\xB0\xA2\xA3"},
    {0xA4, 12, U"\xA7\x2022\xB6\xDF\xAE\xA9\x2122\xB4\xA8\x2260\xC6\xD8"},
    {0xB0, 12, U"\x221E\xB1\x2264\x2265\xA5\xB5\x2202\x2211\x220F\x3C0\x222B\xAA"},
    {0xBC, 12, U"\xBA\x3A9\xE6\xF8\xBF\xA1\xAC\x221A\x192\x2248\x2206\xAB"},
    {0xC8, 12, U"\xBB\x2026\xA0\xC0\xC3\xD5\x152\x153\x2013\x2014\x201C\x201D"},
    {0xD4, 12, U"\x2018\x2019\xF7\x25CA\xFF\x178\x11E\x11F\x130\x131\x15E\x15F"},
    {0xE0, 12, U"\x2021\xB7\x201A\x201E\x2030\xC2\xCA\xC1\xCB\xC8\xCD\xCE"},
    {0xEC, 12, U"\xCF\xCC\xD3\xD4\xF8FF\xD2\xDA\xDB\xD9\xF8A0\x2C6\x2DC"},
    {0xF8, 8, U"\xAF\x2D8\x2D9\x2DA\xB8\x2DD\x2DB\x2C7"},
});
constexpr auto kPalmos = std::to_array<Correction>({
    {0x80, 12, U"\x20AC\x81\x201A\x192\x201E\x2026\x2020\x2021\x2C6\x2030\x160\x2039"},
    {0x8C, 12, U"\x152\x2666\x2663\x2665\x2660\x2018\x2019\x201C\x201D\x2022\x2013\x2014"},
    {0x98, 12, U"\x2DC\x2122\x161\x9B\x153\x9D\x9E\x178\xA0\xA1\xA2\xA3"},
    {0xA4, 12, U"\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF"},
    {0xB0, 12, U"\xB0\xB1\xB2\xB3\xB4\xB5\xB6\xB7\xB8\xB9\xBA\xBB"},
    {0xBC, 12, U"\xBC\xBD\xBE\xBF\xC0\xC1\xC2\xC3\xC4\xC5\xC6\xC7"},
    {0xC8, 12, U"\xC8\xC9\xCA\xCB\xCC\xCD\xCE\xCF\xD0\xD1\xD2\xD3"},
    {0xD4, 12, U"\xD4\xD5\xD6\xD7\xD8\xD9\xDA\xDB\xDC\xDD\xDE\xDF"},
    {0xE0, 12, U"\xE0\xE1\xE2\xE3\xE4\xE5\xE6\xE7\xE8\xE9\xEA\xEB"},
    {0xEC, 12, U"\xEC\xED\xEE\xEF\xF0\xF1\xF2\xF3\xF4\xF5\xF6\xF7"},
    {0xF8, 8, U"\xF8\xF9\xFA\xFB\xFC\xFD\xFE\xFF"},
});
constexpr auto kPtcp154 = std::to_array<Correction>({
    {0x80, 12, U"\x496\x492\x4EE\x493\x201E\x2026\x4B6\x4AE\x4B2\x4AF\x4A0\x4E2"},
    {0x8C, 12, U"\x4A2\x49A\x4BA\x4B8\x497\x2018\x2019\x201C\x201D\x2022\x2013\x2014"},
    {0x98, 12, U"\x4B3\x4B7\x4A1\x4E3\x4A3\x49B\x4BB\x4B9\xA0\x40E\x45E\x408"},
    {0xA4, 12, U"\x4E8\x498\x4B0\xA7\x401\xA9\x4D8\xAB\xAC\x4EF\xAE\x49C"},
    {0xB0, 12, U"\xB0\x4B1\x406\x456\x499\x4E9\xB6\xB7\x451\x2116\x4D9\xBB"},
    {0xBC, 12, U"\x458\x4AA\x4AB\x49D\x410\x411\x412\x413\x414\x415\x416\x417"},
    {0xC8, 12, U"\x418\x419\x41A\x41B\x41C\x41D\x41E\x41F\x420\x421\x422\x423"},
    {0xD4, 12, U"\x424\x425\x426\x427\x428\x429\x42A\x42B\x42C\x42D\x42E\x42F"},
    {0xE0, 12, U"\x430\x431\x432\x433\x434\x435\x436\x437\x438\x439\x43A\x43B"},
    {0xEC, 12, U"\x43C\x43D\x43E\x43F\x440\x441\x442\x443\x444\x445\x446\x447"},
    {0xF8, 8, U"\x448\x449\x44A\x44B\x44C\x44D\x44E\x44F"},
});
constexpr auto kShiftjis = std::to_array<Correction>({
    {0x1A, 1, U"\x1A"}, {0x1C, 1, U"\x1C"}, {0x7F, 1, U"\x7F"}, {0x8160, 2, U"\x301C\x2016"},
    {0x817C, 1, U"\x2212"}, {0x8191, 2, U"\xA2\xA3"}, {0x81CA, 1, U"\xAC"},
});
constexpr auto kTis620 = std::to_array<Correction>({
    {0x80, 1, U"\x80"}, {0x85, 1, U"\x85"}, {0x91, 7, U"\x91\x92\x93\x94\x95\x96\x97"},
});

constexpr auto kCodePages = std::to_array<CodePage>({
    {"big5 big5tw csbig5 xmactradchinese", "big5", "", kBig5},
    {"big5hkscs hkscs", "big5hkscs", "", kBig5hkscs},
    {"ibm039", "cp037", "", {}},
    {"cp1006", "cp1006", "", kCp1006},
    {"cp1026 1026 csibm1026 ibm1026", "cp1026", "", kCp1026},
    {"cp1125 1125 ibm1125 cp866u ruscii", "cp1125", "", kCp1125},
    {"1140", "cp1140", "", {}},
    {"1250", "cp1250", "", {}},
    {"1251", "cp1251", "", {}},
    {"1252", "cp1252", "", {}},
    {"1253", "cp1253", "", {}},
    {"1254", "cp1254", "", {}},
    {"1255", "cp1255", "", {}},
    {"1256", "cp1256", "", {}},
    {"1257", "cp1257", "", {}},
    {"1258", "cp1258", "", {}},
    {"cp273 273 ibm273 csibm273", "cp273", "", kCp273},
    {"cp424 424 csibm424 ebcdiccphe ibm424", "cp424", "", kCp424},
    {"cp437 437 cspc8codepage437 ibm437", "cp437", "", kCp437},
    {"cp720", "ascii", "", kCp720},
    {"cp737", "cp737", "", kCp737},
    {"cp775 775 cspc775baltic ibm775", "cp775", "", kCp737},
    {"cp850 850 cspc850multilingual ibm850", "cp850", "", kCp737},
    {"cp852 852 cspcp852 ibm852", "cp852", "", kCp852},
    {"cp855 855 csibm855 ibm855", "cp855", "", kCp737},
    {"cp856", "cp856", "", kCp856},
    {"cp857 857 csibm857 ibm857", "cp857", "", kCp737},
    {"cp858 858 csibm858 ibm858", "cp858", "", kCp737},
    {"cp860 860 csibm860 ibm860", "cp860", "", kCp437},
    {"cp861 861 cpis csibm861 ibm861", "cp861", "", kCp437},
    {"cp862 862 cspc862latinhebrew ibm862", "cp862", "", kCp437},
    {"cp863 863 csibm863 ibm863", "cp863", "", kCp437},
    {"cp864 864 csibm864 ibm864", "cp864", "", kCp864},
    {"cp865 865 csibm865 ibm865", "cp865", "", kCp437},
    {"cp866 866 csibm866 ibm866", "cp866", "", kCp737},
    {"cp869 869 cpgr csibm869 ibm869", "cp869", "", kCp869},
    {"cp874", "cp874", "", kCp874},
    {"cp875", "cp875", "", kCp875},
    {"cp932 932 ms932 mskanji windows31j", "cp932", "", kCp932},
    {"cp949 949 uhc", "cp949", "windows-949", kCp949},
    {"cp950 950", "cp950", "", kCp950},
    {"ms950", "ms950", "", kMs950},
    {"eucjp ujis", "euc-jp", "", kEucjp},
    {"euckr ksx1001 xmackorean", "euc-kr", "", kEuckr},
    {"gb18030 gb180302000", "gb18030", "", kGb18030},
    {"gb2312 chinese csiso58gb231280 euccn eucgb2312cn gb23121980 gb231280 isoir58 xmacsimpchinese", "gb2312", "", kGb2312},
    {"936", "gbk", "", {}},
    {"hproman8 roman8 r8 cshproman8 cp1051 ibm1051", "hp-roman8", "", kHproman8},
    {"hzgb", "HZ", "", {}},
    {"thai", "iso8859-11", "", {}},
    {"l7 latin7", "iso8859-13", "", {}},
    {"iso885916 iso8859162001 isoir226 l10 latin10", "ascii", "", kIso885916},
    {"koi8t", "ascii", "", kKoi8t},
    {"kz1048 rk1048 strk10482002", "ascii", "", kKz1048},
    {"8859 iso8859 latin", "latin1", "", {}},
    {"macarabic", "ascii", "", kMacarabic},
    {"maccroatian", "ascii", "", kMaccroatian},
    {"macfarsi", "ascii", "", kMacfarsi},
    {"macgreek", "ascii", "", kMacgreek},
    {"maciceland", "ascii", "", kMaciceland},
    {"maclatin2 maccenteuro", "maccentraleurope", "", {}},
    {"macromanian", "ascii", "", kMacromanian},
    {"macturkish", "ascii", "", kMacturkish},
    {"palmos", "ascii", "", kPalmos},
    {"ptcp154 csptcp154 pt154 cp154 cyrillicasian", "ascii", "", kPtcp154},
    {"shiftjis csshiftjis sjis xmacjapanese", "shift-jis", "", kShiftjis},
    {"tis620 tis6200 tis62025290 tis62025291 isoir166", "tis-620", "", kTis620},
    {"u16", "UTF-16", "", {}},
    {"u32", "UTF-32", "", {}},
    {"u7", "UTF-7", "", {}},
    {"u8 utf utf8ucs2 utf8ucs4 cp65001", "UTF-8", "", {}},
    {"utf8sig", "UTF-8", "", {}},
});
