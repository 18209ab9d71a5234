// Apart from the other words, so that the browser loads only these.
import {matchLanguage} from './language.js'

/** The labels of the lightbox's controls. */
export interface ViewerWords {
  enlarge: string
  close: string
  previous: string
  next: string
}

const words = {
  ar: ['تكبير الصورة', 'إغلاق', 'السابق', 'التالي'],
  bg: ['Увеличаване на изображението', 'Затваряне', 'Назад', 'Напред'],
  ca: ['Amplia la imatge', 'Tanca', 'Anterior', 'Següent'],
  cs: ['Zvětšit obrázek', 'Zavřít', 'Předchozí', 'Další'],
  da: ['Forstør billedet', 'Luk', 'Forrige', 'Næste'],
  de: ['Bild vergrößern', 'Schließen', 'Zurück', 'Weiter'],
  el: ['Μεγέθυνση εικόνας', 'Κλείσιμο', 'Προηγούμενη', 'Επόμενη'],
  en: ['Enlarge image', 'Close', 'Previous', 'Next'],
  es: ['Ampliar imagen', 'Cerrar', 'Anterior', 'Siguiente'],
  et: ['Suurenda pilti', 'Sulge', 'Eelmine', 'Järgmine'],
  eu: ['Handitu irudia', 'Itxi', 'Aurrekoa', 'Hurrengoa'],
  fa: ['بزرگ‌نمایی تصویر', 'بستن', 'قبلی', 'بعدی'],
  fi: ['Suurenna kuva', 'Sulje', 'Edellinen', 'Seuraava'],
  fr: ['Agrandir l’image', 'Fermer', 'Précédente', 'Suivante'],
  he: ['הגדלת התמונה', 'סגירה', 'הקודם', 'הבא'],
  hi: ['चित्र बड़ा करें', 'बंद करें', 'पिछला', 'अगला'],
  hr: ['Povećaj sliku', 'Zatvori', 'Prethodna', 'Sljedeća'],
  hu: ['Kép nagyítása', 'Bezárás', 'Előző', 'Következő'],
  id: ['Perbesar gambar', 'Tutup', 'Sebelumnya', 'Berikutnya'],
  it: ['Ingrandisci l’immagine', 'Chiudi', 'Precedente', 'Successiva'],
  ja: ['画像を拡大', '閉じる', '前へ', '次へ'],
  ko: ['이미지 확대', '닫기', '이전', '다음'],
  lt: ['Padidinti vaizdą', 'Uždaryti', 'Ankstesnis', 'Kitas'],
  lv: ['Palielināt attēlu', 'Aizvērt', 'Iepriekšējais', 'Nākamais'],
  nb: ['Forstørr bildet', 'Lukk', 'Forrige', 'Neste'],
  nl: ['Afbeelding vergroten', 'Sluiten', 'Vorige', 'Volgende'],
  pl: ['Powiększ obraz', 'Zamknij', 'Poprzedni', 'Następny'],
  pt: ['Ampliar imagem', 'Fechar', 'Anterior', 'Seguinte'],
  ro: ['Mărește imaginea', 'Închide', 'Anterioara', 'Următoarea'],
  ru: ['Увеличить изображение', 'Закрыть', 'Назад', 'Далее'],
  sk: ['Zväčšiť obrázok', 'Zavrieť', 'Predchádzajúci', 'Ďalší'],
  sl: ['Povečaj sliko', 'Zapri', 'Prejšnja', 'Naslednja'],
  sr: ['Увећај слику', 'Затвори', 'Претходна', 'Следећа'],
  sv: ['Förstora bilden', 'Stäng', 'Föregående', 'Nästa'],
  th: ['ขยายภาพ', 'ปิด', 'ก่อนหน้า', 'ถัดไป'],
  tr: ['Görseli büyüt', 'Kapat', 'Önceki', 'Sonraki'],
  uk: ['Збільшити зображення', 'Закрити', 'Назад', 'Далі'],
  vi: ['Phóng to hình', 'Đóng', 'Trước', 'Tiếp'],
  zh: ['放大图片', '关闭', '上一张', '下一张'],
  'zh-Hant': ['放大圖片', '關閉', '上一張', '下一張']
} satisfies Record<string, [enlarge: string, close: string, previous: string, next: string]>

export function viewerWords(tag: string): ViewerWords {
  const [enlarge, close, previous, next] = words[matchLanguage(tag, words)]
  return {enlarge, close, previous, next}
}
