export { ReceiptBanner } from '../history/receipt-banner';
